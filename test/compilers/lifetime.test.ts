// These hosts never say that a build is over, so the checker must end with the process that started it.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { LISTING, MISSING_ARM } from "../bundlers/support.ts";
import { NODE_24, projectWith } from "./support.ts";

function processes() {
  const rows = execFileSync("ps", ["-A", "-o", "pid=,ppid=,stat="], { encoding: "utf8" }).trim().split("\n");
  return rows
    .map((row) => row.trim().split(/\s+/))
    .filter(([, , state]) => !state.startsWith("Z"))
    .map(([pid, parent]) => ({ pid: Number(pid), parent: Number(parent) }));
}

const BABEL = `{ plugins: ["everycase/babel"], presets: ["@babel/preset-typescript"] }`;
const REGISTER = `await import("everycase/register"); await import("./" + file)`;

describe.each([
  ["Babel", process.execPath, `(await import("@babel/core")).transformFileSync(file, ${BABEL})`],
  ["SWC", process.execPath, `await (await import("everycase/swc")).transformFile(file)`],
  ["the Node hook", process.execPath, REGISTER],
  ["the Node hook on Node 24", NODE_24, REGISTER],
])("%s", (_, node, compile) => {
  async function start() {
    const script = `const compile = async (file) => { ${compile}; };
      await compile("main.ts");
      process.on("message", (file) => compile(file).then(() => process.send("compiled")));
      process.send("compiled");`;
    const cwd = projectWith({
      ...LISTING,
      "next.ts": LISTING["main.ts"],
      "wrong.ts": MISSING_ARM["main.ts"],
      "build.js": script,
    });
    const child = spawn(node, ["build.js"], { cwd, stdio: ["ignore", "ignore", "ignore", "ipc"] });
    onTestFinished(() => void child.kill("SIGKILL"));
    await once(child, "message");
    const checkers = processes().flatMap(({ pid, parent }) => (parent === child.pid ? [pid] : []));
    expect(checkers).not.toEqual([]);
    return { child, checkers };
  }

  test.each([
    ["the build", (child) => child.disconnect(), [0, null]],
    ["an error", (child) => child.send("wrong.ts"), [1, null]],
    ["Ctrl-C", (child) => child.kill("SIGINT"), [null, "SIGINT"]],
  ])("leaves no process after %s", async (_, end, exit) => {
    const { child, checkers } = await start();
    end(child);
    expect(await once(child, "exit")).toEqual(exit);
    await vi.waitFor(() => expect(processes().filter(({ pid }) => checkers.includes(pid))).toEqual([]), 30_000);
  });

  test("goes on after its checker is killed", async () => {
    const { child, checkers } = await start();
    for (const pid of checkers) process.kill(pid, "SIGKILL");
    child.send("next.ts");
    const [first] = await Promise.race([once(child, "message"), once(child, "exit")]);
    expect(first).toBe("compiled");
  });
});
