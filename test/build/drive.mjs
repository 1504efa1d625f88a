// `everycase build --watch`, for the table in test/freshness. It runs in this process, where tracking can be switched off.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { Session } from "everycase/core";
import { drive, fail, succeed } from "../freshness/drivers.mjs";

const PRINT = `import result from "./dist/src/main.js"; console.log(JSON.stringify(result));`;

/** The build asks its sessions anew each time, so it goes stale only if they keep their first answers. */
function keepFirstAnswers() {
  const { analyze } = Session.prototype;
  const answers = new Map();
  Session.prototype.analyze = function (request) {
    if (!answers.has(request.file)) answers.set(request.file, analyze.call(this, request));
    return answers.get(request.file);
  };
}

function follow(text) {
  if (text.startsWith("Watching")) return;
  if (!text.includes("no errors")) return fail(text);
  return succeed(
    JSON.parse(execFileSync(process.execPath, ["--input-type=module", "-e", PRINT], { encoding: "utf8" })),
  );
}

await drive({
  async "everycase build --watch"() {
    if (globalThis.isUntracked) keepFirstAnswers();
    const compilerOptions = { noEmit: false, rootDir: ".", outDir: "dist", rewriteRelativeImportExtensions: true };
    fs.writeFileSync("tsconfig.build.json", JSON.stringify({ extends: "./tsconfig.json", compilerOptions }));
    process.stdout.write = process.stderr.write = follow;
    process.argv.splice(2, Infinity, "build", "--watch", "-p", "tsconfig.build.json");
    await import("../../dist/cli.js");
  },
});
