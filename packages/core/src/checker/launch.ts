// Starts the checker with descriptors that can be read and written without the event loop. Each system has its own way.
import { type ChildProcess, spawn, spawnSync, type StdioOptions } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { EverycaseError } from "../diagnostics/error.ts";
import { CheckerDeath } from "./protocols.ts";

export interface Command {
  readonly file: string;
  readonly args: readonly string[];
  readonly env: NodeJS.ProcessEnv;
}

export interface Launched {
  readonly child: ChildProcess;
  readonly input: number;
  readonly output: number;
  /** The same pipe as `output`, on which a write fails rather than waits. */
  readonly impatientOutput?: number;
  /** Whether the descriptors are still ours. */
  isOpen(): boolean;
  close(): void;
}

const { O_RDONLY, O_WRONLY, O_NONBLOCK } = fs.constants;
/** Node sets it by itself. Under Bun 1.2 the checker would inherit our ends of the pipes, and wait on them for ever. */
const O_CLOEXEC = process.versions.bun ? (process.platform === "darwin" ? 0x100_0000 : 0x8_0000) : 0;
/** A virus scanner may hold up the first start of a program for long. */
const CONNECT_TIMEOUT_MS = 60_000;

export function launch(command: Command): Launched {
  return process.platform === "win32" ? overNamedPipe(command) : (overFifos(command) ?? overStdio(command));
}

export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

function start({ file, args, env }: Command, stdio: StdioOptions): ChildProcess {
  const child = spawn(file, args, { env, stdio, windowsHide: true });
  // The event only repeats, later, what the missing id says now.
  child.on("error", () => {}).unref();
  if (child.pid === undefined) throw new CheckerDeath(`${file} could not be started`);
  return child;
}

/** Needs only public API, so Bun and Deno can do it too. Gives up without `mkfifo` or a folder to write in. */
function overFifos(command: Command): Launched | undefined {
  const ends = openFifos();
  if (!ends) return undefined;
  const { theirs, ...ours } = ends;
  const close = (): void => Object.values(ours).forEach((descriptor) => fs.closeSync(descriptor));
  try {
    return { child: start(command, [...theirs, "inherit"]), ...ours, isOpen: () => true, close };
  } catch (error) {
    close();
    throw error;
  } finally {
    // Or the checker's death would not show as the end of the pipe.
    theirs.forEach((descriptor) => fs.closeSync(descriptor));
  }
}

function openFifos(): { input: number; output: number; impatientOutput: number; theirs: number[] } | undefined {
  let folder: string;
  try {
    folder = fs.mkdtempSync(path.join(os.tmpdir(), "everycase-wire-"));
  } catch {
    return undefined;
  }
  try {
    const [questions, answers] = [path.join(folder, "questions"), path.join(folder, "answers")];
    const env = { PATH: `/usr/bin:/bin:${process.env.PATH ?? ""}` };
    if (spawnSync("mkfifo", [questions, answers], { env, stdio: "ignore" }).status !== 0) return undefined;
    const [theirInput, output] = openBothEnds(questions);
    const [input, theirOutput] = openBothEnds(answers);
    const impatientOutput = fs.openSync(questions, O_WRONLY | O_NONBLOCK | O_CLOEXEC);
    return { input, output, impatientOutput, theirs: [theirInput, theirOutput] };
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

/** Opening one end waits for the other, but for a reader that does not block. */
function openBothEnds(fifo: string): [reader: number, writer: number] {
  const firstReader = fs.openSync(fifo, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
  const writer = fs.openSync(fifo, O_WRONLY | O_CLOEXEC);
  const reader = fs.openSync(fifo, O_RDONLY | O_CLOEXEC);
  fs.closeSync(firstReader);
  return [reader, writer];
}

interface Socket {
  readonly _handle: { readonly fd: number; setBlocking(isBlocking: boolean): void; readStop(): void };
  pause(): void;
  unref(): void;
}

/** The last resort, as in an image without a shell. It reaches into Node, as TypeScript's own client does. */
function overStdio(command: Command): Launched {
  const runtime = process.versions.bun ? "Bun" : process.versions.deno ? "Deno" : undefined;
  if (runtime) {
    const permission = runtime === "Deno" ? "pass `--allow-all`, " : "";
    throw new EverycaseError(`under ${runtime}, everycase needs a FIFO to reach TypeScript, and could not make one`, {
      help: `${permission}install \`mkfifo\` and make ${os.tmpdir()} writable, or run everycase with Node`,
    });
  }
  const child = start(command, ["pipe", "pipe", "inherit"]);
  const [stdout, stdin] = [child.stdout!, child.stdin!];
  return {
    child,
    input: descriptorOf(stdout),
    output: descriptorOf(stdin),
    // Node destroys the streams once it learns of the exit, and their descriptors may then be somebody else's.
    isOpen: () => !stdin.destroyed && !stdout.destroyed,
    close: () => [stdin, stdout].forEach((stream) => stream.destroy()),
  };
}

function descriptorOf(stream: unknown): number {
  const socket = stream as Socket;
  socket.pause();
  socket.unref();
  // Even paused, the event loop would take answers into its buffer.
  socket._handle.readStop();
  socket._handle.setBlocking(true);
  return socket._handle.fd;
}

/** Windows has no FIFOs. The checker creates a named pipe, which holds nothing, a moment after it starts. */
function overNamedPipe(command: Command): Launched {
  const name = `\\\\.\\pipe\\everycase-${crypto.randomUUID()}`;
  const child = start({ ...command, args: [...command.args, "--pipe", name] }, ["ignore", "ignore", "inherit"]);
  for (const deadline = Date.now() + CONNECT_TIMEOUT_MS; ; pause(5)) {
    try {
      const pipe = fs.openSync(name, "r+");
      return { child, input: pipe, output: pipe, isOpen: () => true, close: () => fs.closeSync(pipe) };
    } catch (cause) {
      if (Date.now() < deadline && isAlive(child)) continue;
      child.kill();
      throw new CheckerDeath("the checker did not open its pipe", { cause });
    }
  }
}

/** `exitCode` would need the event loop. */
function isAlive({ pid }: ChildProcess): boolean {
  try {
    return process.kill(pid!, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "ESRCH";
  }
}
