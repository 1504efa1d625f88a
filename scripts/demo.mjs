// Runs an example, then adds a variant to its type and runs it again. It works on a scratch copy.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { styleText } from "node:util";
import { root } from "./workspace.mjs";

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "everycase-demo-"));
process.on("exit", () => fs.rmSync(folder, { recursive: true, force: true }));
for (const name of ["src", "package.json", "tsconfig.json"]) {
  fs.cpSync(path.join(root, "examples/swc", name), path.join(folder, name), { recursive: true });
}
fs.mkdirSync(path.join(folder, "node_modules"));
fs.symlinkSync(root, path.join(folder, "node_modules/everycase"), "junction");

const heading = (text) => console.log(`\n${styleText("bold", text)}\n`);
const read = (file) => fs.readFileSync(path.join(folder, file), "utf8");
const cli = path.join(root, "dist/cli.js");

function run(args, expectedStatus) {
  const { status } = spawnSync(process.execPath, args, { cwd: folder, stdio: "inherit" });
  if (status === expectedStatus) return;
  console.error(`The demo failed: this step should exit with ${expectedStatus}, not ${status}.`);
  process.exit(1);
}

heading("1. A type, and code that does something for each of its variants");
for (const file of ["src/state.ts", "src/main.ts"]) console.log(`// ${file}\n${read(file)}`);

heading("2. What the macros become: everycase expand src/main.ts");
run([cli, "expand", "src/main.ts"], 0);

heading("3. Running it: node --import everycase/register src/main.ts");
run(["--import", "everycase/register", "src/main.ts"], 0);

heading('4. Somebody adds "plasma" to State: everycase check');
fs.writeFileSync(path.join(folder, "src/state.ts"), read("src/state.ts").replace('"gas"', '"gas" | "plasma"'));
run([cli, "check"], 1);
console.log("\nEvery build now stops with this error, until the arm is written.");
