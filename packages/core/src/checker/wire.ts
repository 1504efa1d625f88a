// Questions and answers over a pipe of any size, even none.
//
// A sequential checker reads one question, writes its whole answer, and only then reads again. So a write that waits is
// safe only while no answer is owed: otherwise each side could wait for the other to read. While one is owed we write just
// what the pipe takes at once, and when it takes nothing we read that answer, which sets the checker reading again.
import { type Answer, type Input, type Protocol, SEQUENTIAL } from "./protocols.ts";

/** Each method returns the number of bytes that it moved, and throws a `CheckerDeath` if the other side is gone. */
export interface Pipe {
  /** Waits for at least one byte. */
  read(into: Buffer, offset: number): number;
  /** Waits until at least one byte is taken. */
  write(from: Buffer, offset: number): number;
  /** Never waits. A pipe that cannot promise so takes nothing. */
  offer(from: Buffer, offset: number): number;
}

export interface Question {
  readonly askedAt: number;
  answer?: Answer;
}

export class Wire {
  readonly #pipe: Pipe;
  readonly #protocol: Protocol;
  readonly #input: Input;
  /** By id, oldest first. */
  readonly #unanswered = new Map<number, Question>();
  #lastId = 0;
  #lastInTurn: Question | undefined;

  constructor(pipe: Pipe, protocol: Protocol = SEQUENTIAL) {
    this.#pipe = pipe;
    this.#protocol = protocol;
    this.#input = new BufferedInput(pipe);
  }

  /** The checker works on these in the order in which they are sent, as one answer can bear on the next. */
  send(method: string, payload: string | Uint8Array): Question {
    if (this.#protocol.isConcurrent && this.#lastInTurn) this.#waitFor(this.#lastInTurn);
    return (this.#lastInTurn = this.sendAside(method, payload));
  }

  /** For a question that no other bears on. A concurrent checker works on it beside them. */
  sendAside(method: string, payload: string | Uint8Array): Question {
    const id = ++this.#lastId;
    const message = this.#protocol.encode(id, method, payload);
    const question = { askedAt: Date.now() };
    for (let sent = 0; sent < message.length;) {
      const isReading = this.#protocol.isConcurrent || this.#unanswered.size === 0;
      const count = isReading ? this.#pipe.write(message, sent) : this.#pipe.offer(message, sent);
      if (count === 0) this.#receive();
      sent += count;
    }
    this.#unanswered.set(id, question);
    return question;
  }

  answerTo(question: Question): Buffer {
    const { isError, payload } = this.#waitFor(question);
    if (isError) throw new Error(payload.toString());
    return payload;
  }

  #waitFor(question: Question): Answer {
    while (!question.answer) this.#receive();
    return question.answer;
  }

  #receive(): void {
    const answer = this.#protocol.decode(this.#input);
    const id = answer.id ?? this.#unanswered.keys().next().value!;
    this.#unanswered.get(id)!.answer = answer;
    this.#unanswered.delete(id);
  }
}

class BufferedInput implements Input {
  readonly #pipe: Pipe;
  readonly #buffer = Buffer.allocUnsafeSlow(1 << 16);
  #start = 0;
  #end = 0;

  constructor(pipe: Pipe) {
    this.#pipe = pipe;
  }

  byte(): number {
    if (this.#start === this.#end) {
      this.#end = this.#pipe.read(this.#buffer, 0);
      this.#start = 0;
    }
    return this.#buffer[this.#start++]!;
  }

  bytes(length: number): Buffer {
    const bytes = Buffer.allocUnsafe(length);
    let filled = this.#buffer.copy(bytes, 0, this.#start, Math.min(this.#end, this.#start + length));
    this.#start += filled;
    while (filled < length) filled += this.#pipe.read(bytes, filled);
    return bytes;
  }
}
