// The checker's process and the wire to it. TypeScript has a transport of its own, but that one waits for each answer.
// This one can ask ahead, so that the checker works while Node loads code and reads files.
import { type ChildProcess, spawn } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import url from "node:url";
import type { SyncTransport } from "typescript/sync/transport";
import { lazy } from "../lazy.ts";

export class CheckerDeath extends Error {}

interface Question {
  readonly askedAt: number;
  readonly size: number;
  answer?: { readonly isError: boolean; readonly payload: Buffer };
}

// A message is a MessagePack array: its kind, then the method and the payload as binary strings.
const ARRAY_OF_THREE = 0x93;
const [UINT8, BIN8, BIN32] = [0xcc, 0xc4, 0xc6];
const [REQUEST, RESPONSE] = [1, 4];
/** Less than any pipe holds. With more unread, each side could wait for the other to read. */
const MAX_UNREAD_BYTES = 16_000;

const executable = lazy((): string => {
  const require = createRequire(import.meta.url);
  const finder = path.join(require.resolve("typescript/package.json"), "../lib/getExePath.js");
  return require(finder).default({ fs, path, url, module: { createRequire } });
});

const running = new Set<ChildProcess>();
const killAllAtExit = lazy(() => process.once("exit", () => running.forEach((child) => child.kill())));

export class CheckerProcess implements SyncTransport {
  readonly lastBytesSent = 0;
  readonly lastBytesReceived = 0;
  /** When the question that was answered last had been sent. The checker read the disk no earlier. */
  askedAt = 0;
  readonly #child: ChildProcess;
  #pipes: { readonly input: number; readonly output: number } | undefined;
  readonly #unanswered: Question[] = [];
  readonly #ahead = new Map<string, Question>();
  readonly #buffer = Buffer.allocUnsafeSlow(1 << 16);
  #start = 0;
  #end = 0;

  /** The process of a single run collects garbage seldom: that saves a fifth of its work, and it ends before the garbage matters. */
  constructor(cwd: string, isSingleRun: boolean) {
    const file = executable();
    const isCaseSensitive = process.platform !== "win32" && !fs.existsSync(file.toUpperCase());
    const args = ["--api", "--cwd", cwd, `--useCaseSensitiveFileNames=${isCaseSensitive}`];
    const memory = Math.min(os.totalmem(), process.constrainedMemory() || Infinity);
    const env = isSingleRun ? { GOGC: "800", GOMEMLIMIT: String(Math.floor(memory / 4)), ...process.env } : process.env;
    // On Windows, the pipes of a child have no descriptors that could be read without the event loop.
    const pipe = process.platform === "win32" ? `\\\\.\\pipe\\everycase-${crypto.randomUUID()}` : undefined;
    const stdio = pipe ? "ignore" : "pipe";
    this.#child = spawn(file, pipe ? [...args, "--pipe", pipe] : args, {
      env,
      stdio: [stdio, stdio, "inherit"],
      windowsHide: true,
    });
    // A failure to start shows as a death at the first question.
    this.#child.on("error", () => {}).unref();
    if (this.#child.pid === undefined) return;
    killAllAtExit();
    running.add(this.#child);
    this.#pipes = pipe
      ? connect(pipe)
      : { input: descriptorOf(this.#child.stdout), output: descriptorOf(this.#child.stdin) };
  }

  /** The next equal question gets this one's answer. */
  askAhead(method: string, params: unknown): void {
    const payload = JSON.stringify(params);
    if (!this.#ahead.has(method + payload)) this.#ahead.set(method + payload, this.#send(method, payload));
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
    return this.#await(question ?? this.#send(method, payload)).toString();
  }

  requestBinarySync(method: string, payload: Uint8Array): Uint8Array {
    return this.#await(this.#send(method, payload), true);
  }

  close(): void {
    if (this.#pipes && !this.#child.stdin) fs.closeSync(this.#pipes.input);
    this.#pipes = undefined;
    running.delete(this.#child);
    this.#child.kill();
    this.#child.stdin?.destroy();
    this.#child.stdout?.destroy();
  }

  #send(method: string, payload: string | Uint8Array): Question {
    const length = typeof payload === "string" ? Buffer.byteLength(payload) : payload.length;
    const message = Buffer.allocUnsafe(9 + method.length + length);
    message.set([ARRAY_OF_THREE, REQUEST, BIN8, method.length]);
    const at = message.writeUInt32BE(length, message.writeUInt8(BIN32, 4 + message.write(method, 4)));
    if (typeof payload === "string") message.write(payload, at);
    else message.set(payload, at);

    const unread = (): number => this.#unanswered.reduce((sum, { size }) => sum + size, message.length);
    while (this.#unanswered.length > 0 && unread() > MAX_UNREAD_BYTES) this.#receive();
    const question = { askedAt: Date.now(), size: message.length };
    for (let sent = 0; sent < message.length;)
      sent += this.#transfer(({ output }) => fs.writeSync(output, message, sent));
    this.#unanswered.push(question);
    return question;
  }

  #await(question: Question, ownsMemory = false): Buffer {
    while (!question.answer) this.#receive();
    this.askedAt = question.askedAt;
    const { isError, payload } = question.answer;
    if (isError) throw new Error(payload.toString());
    // A tree is read through views of its whole buffer, and a small one would share Node's pool.
    return ownsMemory && payload.byteLength !== payload.buffer.byteLength
      ? Buffer.from(new Uint8Array(payload).buffer)
      : payload;
  }

  /** Answers come in the order of their questions. */
  #receive(): void {
    if (this.#readByte() !== ARRAY_OF_THREE) throw new CheckerDeath("the checker sent something that is no message");
    const marker = this.#readByte();
    const kind = marker === UINT8 ? this.#readByte() : marker;
    this.#readBinary();
    this.#unanswered.shift()!.answer = { isError: kind !== RESPONSE, payload: this.#readBinary() };
  }

  #readBinary(): Buffer {
    let length = 0;
    for (let digits = 2 ** (this.#readByte() - BIN8); digits > 0; digits--) length = length * 256 + this.#readByte();
    const bytes = Buffer.allocUnsafe(length);
    let filled = this.#buffer.copy(bytes, 0, this.#start, Math.min(this.#end, this.#start + length));
    this.#start += filled;
    while (filled < length)
      filled += this.#transfer(({ input }) => fs.readSync(input, bytes, filled, length - filled, null));
    return bytes;
  }

  #readByte(): number {
    if (this.#start === this.#end) {
      this.#end = this.#transfer(({ input }) => fs.readSync(input, this.#buffer, 0, this.#buffer.length, null));
      this.#start = 0;
    }
    return this.#buffer[this.#start++]!;
  }

  #transfer(move: (pipes: { input: number; output: number }) => number): number {
    for (;;) {
      let count: number;
      try {
        // Node destroys the streams once it learns of the exit, and their descriptors may then be somebody else's.
        count = this.#pipes && !this.#child.stdin?.destroyed && !this.#child.stdout?.destroyed ? move(this.#pipes) : 0;
      } catch (cause) {
        const { code } = cause as NodeJS.ErrnoException;
        if (code !== "EAGAIN" && code !== "EINTR") throw new CheckerDeath("the pipe to the checker broke", { cause });
        pause(1);
        continue;
      }
      if (count === 0) throw new CheckerDeath("the checker has ended");
      return count;
    }
  }
}

interface Socket {
  readonly _handle: { readonly fd: number; setBlocking(isBlocking: boolean): void; readStop(): void };
  pause(): void;
  unref(): void;
}

/** Node has no public way to a pipe's descriptor. */
function descriptorOf(stream: unknown): number {
  const socket = stream as Socket;
  socket.pause();
  socket.unref();
  // Even paused, the event loop would take answers into its buffer.
  socket._handle.readStop();
  socket._handle.setBlocking(true);
  return socket._handle.fd;
}

/** The checker creates the pipe a moment after it starts. */
function connect(pipe: string): { input: number; output: number } {
  for (const deadline = Date.now() + 10_000; ; pause(5)) {
    try {
      const descriptor = fs.openSync(pipe, "r+");
      return { input: descriptor, output: descriptor };
    } catch (cause) {
      if (Date.now() > deadline) throw new CheckerDeath("the checker did not open its pipe", { cause });
    }
  }
}

function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
