// A command is `{ cwd, args, verify }`: the arguments of a new Node process, and a check of what it printed.
// It starts with an empty cache, unless it has a `prepare` of its own.
import { spawn, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

function emptyCache(cwd) {
  fs.rmSync(path.join(cwd, "node_modules/.cache/everycase"), { recursive: true, force: true });
}

/** The same command, with the cache that the run before it left. `edit` is made before each run. */
export function warm(command, edit = () => {}) {
  return { ...command, prepare: edit };
}

export function run({ cwd, args, verify, prepare = emptyCache }) {
  prepare(cwd);
  const started = performance.now();
  const { stdout, stderr, error } = spawnSync(process.execPath, args, { cwd, encoding: "utf8", maxBuffer: 2 ** 28 });
  const seconds = (performance.now() - started) / 1000;
  try {
    if (error) throw error;
    verify(stdout);
  } catch (cause) {
    throw new Error(`node ${args.join(" ")} gave a wrong result\n${stderr}`, { cause });
  }
  return { seconds, stdout };
}

/**
 * The median of each command. They take turns, so that a slow spell hits all alike, and in both directions, since a process
 * is slower or faster for the memory that the one before it left. The first round warms the file cache.
 */
export function race(commands, runs, figureOf = ({ seconds }) => seconds) {
  const figuresOf = (inOrder) => inOrder.map((command) => figureOf(run(command)));
  const roundAt = (index) => (index % 2 === 0 ? figuresOf(commands) : figuresOf(commands.toReversed()).toReversed());
  const rounds = Array.from({ length: runs + 1 }, (_, index) => roundAt(index)).slice(1);
  return commands.map((_, index) => median(rounds.map((round) => round[index])));
}

function readIfAlive(file) {
  try {
    return fs.readFileSync(file, "utf8");
  } catch (error) {
    if (error.code === "ENOENT" || error.code === "ESRCH") return "";
    throw error;
  }
}

/** The peak resident memory in MiB of the process and of each of its children, summed. It reads /proc, so it needs Linux. */
export async function watchProcesses({ cwd, args, prepare = emptyCache }) {
  prepare(cwd);
  const child = spawn(process.execPath, args, { cwd, stdio: "ignore" });
  const peaks = new Map();
  const sample = (pid) => {
    const peak = /VmHWM:\s*(\d+)/.exec(readIfAlive(`/proc/${pid}/status`));
    if (peak) peaks.set(pid, Number(peak[1]) / 1024);
    for (const other of readIfAlive(`/proc/${pid}/task/${pid}/children`).match(/\d+/g) ?? []) sample(other);
  };
  const timer = setInterval(() => sample(String(child.pid)), 2);
  await new Promise((resolve) => child.on("exit", resolve));
  clearInterval(timer);
  if (peaks.size === 0) throw new Error("memory can be measured only on Linux");
  return { memory: [...peaks.values()].reduce((sum, peak) => sum + peak), count: peaks.size };
}

export const seconds = (value) => `${value.toFixed(2)} s`;
export const mebibytes = (value) => `${value.toFixed(0)} MiB`;
export const ratio = (a, b) => `${(a / b).toFixed(a / b < 5 ? 2 : 1)}x`;
export const row = (work, own, other, target = "") => [work, seconds(own), seconds(other), ratio(own, other), target];
