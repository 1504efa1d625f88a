// The checker's process. TypeScript has a transport of its own, but that one waits for each answer, and needs Node.
// This one can ask ahead, so that the checker works while we load code and read files.
import type { ChildProcess } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import url from "node:url";
import type { SyncTransport } from "typescript/sync/transport";
import { lazy } from "../lazy.ts";
import { type Command, launch, type Launched, pause } from "./launch.ts";
import { CheckerDeath, type Protocol, SEQUENTIAL } from "./protocols.ts";
import { type Pipe, type Question, Wire } from "./wire.ts";

export { CheckerDeath };

const executable = lazy((): string => {
  const require = createRequire(import.meta.url);
  const finder = path.join(require.resolve("typescript/package.json"), "../lib/getExePath.js");
  return require(finder).default({ fs, path, url, module: { createRequire } });
});

const running = new Set<ChildProcess>();
const killAllAtExit = lazy(() => process.once("exit", () => running.forEach(stop)));

/** On a gentler signal, the checker would first finish its question, however long that takes. */
function stop(child: ChildProcess): void {
  child.kill("SIGKILL");
}

export class CheckerProcess implements SyncTransport {
  readonly lastBytesSent = 0;
  readonly lastBytesReceived = 0;
  /** When the question that was answered last had been sent. The checker read the disk no earlier. */
  askedAt = 0;
  readonly protocol: Protocol;
  #launched: Launched | undefined;
  readonly #failureToStart: CheckerDeath | undefined;
  readonly #ahead = new Map<string, Question>();
  readonly #wire: Wire;
  readonly #pipe: Pipe = {
    read: (into, at) => this.#transfer(({ input }) => fs.readSync(input, into, at, into.length - at, null)),
    write: (from, at) => this.#transfer(({ output }) => fs.writeSync(output, from, at)),
    offer: (from, at) => this.#offer(from, at),
  };

  /** A failure to start shows as a death at the first question. */
  constructor(cwd: string, isSingleRun: boolean, protocol: Protocol = SEQUENTIAL) {
    this.protocol = protocol;
    this.#wire = new Wire(this.#pipe, protocol);
    try {
      this.#launched = launch(commandFor(cwd, isSingleRun, protocol));
    } catch (error) {
      if (!(error instanceof CheckerDeath)) throw error;
      this.#failureToStart = error;
      return;
    }
    killAllAtExit();
    running.add(this.#launched.child);
  }

  /** The next equal question gets this one's answer. It may wait for earlier answers, if the pipe is full. */
  askAhead(method: string, params: unknown): void {
    const payload = JSON.stringify(params);
    if (!this.#ahead.has(method + payload)) this.#ahead.set(method + payload, this.#wire.send(method, payload));
  }

  /** Starts a question that no other bears on. The function waits for its answer. */
  askAside<Answer>(method: string, params: unknown): () => Answer {
    const question = this.#wire.sendAside(method, JSON.stringify(params));
    return lazy(() => JSON.parse(this.#wire.answerTo(question).toString()));
  }

  get isAhead(): boolean {
    return this.#ahead.size > 0;
  }

  forgetAhead(): void {
    this.#ahead.clear();
  }

  ask<Answer>(method: string, params: unknown): Answer {
    return JSON.parse(this.requestSync(method, JSON.stringify(params)));
  }

  requestSync(method: string, payload: string): string {
    const question = this.#ahead.size > 0 ? this.#ahead.get(method + payload) : undefined;
    if (question) this.#ahead.delete(method + payload);
    return this.#await(question ?? this.#wire.send(method, payload)).toString();
  }

  requestBinarySync(method: string, payload: Uint8Array): Uint8Array {
    const answer = this.protocol.binaryOf(this.#await(this.#wire.send(method, payload)));
    // A tree is read through views of its whole buffer, and a small one would share Node's pool.
    return answer.byteLength === answer.buffer.byteLength ? answer : Buffer.from(new Uint8Array(answer).buffer);
  }

  close(): void {
    const launched = this.#launched;
    if (!launched) return;
    this.#launched = undefined;
    running.delete(launched.child);
    stop(launched.child);
    launched.close();
  }

  #await(question: Question): Buffer {
    this.askedAt = question.askedAt;
    return this.#wire.answerTo(question);
  }

  #offer(bytes: Buffer, offset: number): number {
    const output = this.#launched?.impatientOutput;
    if (output === undefined) return 0;
    try {
      return fs.writeSync(output, bytes, offset);
    } catch (cause) {
      if (isTemporary(cause)) return 0;
      throw this.#death("the pipe to the checker broke", cause);
    }
  }

  #transfer(move: (launched: Launched) => number): number {
    for (; ; pause(1)) {
      let count: number;
      try {
        count = this.#launched?.isOpen() ? move(this.#launched) : 0;
      } catch (cause) {
        if (isTemporary(cause)) continue;
        throw this.#death("the pipe to the checker broke", cause);
      }
      if (count === 0) throw this.#failureToStart ?? this.#death("the checker has ended");
      return count;
    }
  }

  #death(message: string, cause?: unknown): CheckerDeath {
    this.close();
    return new CheckerDeath(message, { cause });
  }
}

/** The process of a single run collects garbage seldom: that saves a fifth of its work, and it ends before the garbage matters. */
function commandFor(cwd: string, isSingleRun: boolean, { flags }: Protocol): Command {
  const file = executable();
  const isCaseSensitive = process.platform !== "win32" && !fs.existsSync(file.toUpperCase());
  const args = ["--api", ...flags, "--cwd", cwd, `--useCaseSensitiveFileNames=${isCaseSensitive}`];
  if (!isSingleRun) return { file, args, env: process.env };
  const memory = Math.min(os.totalmem(), process.constrainedMemory?.() || Infinity);
  return { file, args, env: { GOGC: "800", GOMEMLIMIT: String(Math.floor(memory / 4)), ...process.env } };
}

function isTemporary(error: unknown): boolean {
  const { code } = error as NodeJS.ErrnoException;
  return code === "EAGAIN" || code === "EINTR";
}
