// Questions and answers over a pipe of any size, even none.
//
// The checker reads one question, writes its whole answer, and only then reads again. So a write that waits is safe
// only while no answer is owed: otherwise each side could wait for the other to read. While one is owed we write just
// what the pipe takes at once, and when it takes nothing we read that answer, which sets the checker reading again.

export class CheckerDeath extends Error {}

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

interface Answer {
  readonly isError: boolean;
  readonly payload: Buffer;
}

// A message is a MessagePack array: its kind, then the method and the payload as binary strings.
const ARRAY_OF_THREE = 0x93;
const [UINT8, BIN8, BIN32] = [0xcc, 0xc4, 0xc6];
const [REQUEST, RESPONSE] = [1, 4];

export class Wire {
  readonly #pipe: Pipe;
  readonly #unanswered: Question[] = [];
  readonly #buffer = Buffer.allocUnsafeSlow(1 << 16);
  #start = 0;
  #end = 0;

  constructor(pipe: Pipe) {
    this.#pipe = pipe;
  }

  send(method: string, payload: string | Uint8Array): Question {
    const message = encodeRequest(method, payload);
    const question = { askedAt: Date.now() };
    for (let sent = 0; sent < message.length;) {
      const count = this.#unanswered.length === 0 ? this.#pipe.write(message, sent) : this.#pipe.offer(message, sent);
      if (count === 0) this.#receive();
      sent += count;
    }
    this.#unanswered.push(question);
    return question;
  }

  answerTo(question: Question): Buffer {
    while (!question.answer) this.#receive();
    const { isError, payload } = question.answer;
    if (isError) throw new Error(payload.toString());
    return payload;
  }

  /** Answers come in the order of their questions. */
  #receive(): void {
    if (this.#readByte() !== ARRAY_OF_THREE) throw new CheckerDeath("the checker sent something that is no message");
    const marker = this.#readByte();
    const kind = marker === UINT8 ? this.#readByte() : marker;
    this.#readBinary();
    const payload = this.#readBinary();
    this.#unanswered.shift()!.answer = { isError: kind !== RESPONSE, payload };
  }

  #readBinary(): Buffer {
    let length = 0;
    for (let digits = 2 ** (this.#readByte() - BIN8); digits > 0; digits--) length = length * 256 + this.#readByte();
    const bytes = Buffer.allocUnsafe(length);
    let filled = this.#buffer.copy(bytes, 0, this.#start, Math.min(this.#end, this.#start + length));
    this.#start += filled;
    while (filled < length) filled += this.#pipe.read(bytes, filled);
    return bytes;
  }

  #readByte(): number {
    if (this.#start === this.#end) {
      this.#end = this.#pipe.read(this.#buffer, 0);
      this.#start = 0;
    }
    return this.#buffer[this.#start++]!;
  }
}

function encodeRequest(method: string, payload: string | Uint8Array): Buffer {
  const length = typeof payload === "string" ? Buffer.byteLength(payload) : payload.length;
  const message = Buffer.allocUnsafe(9 + method.length + length);
  message.set([ARRAY_OF_THREE, REQUEST, BIN8, method.length]);
  const at = message.writeUInt32BE(length, message.writeUInt8(BIN32, 4 + message.write(method, 4)));
  if (typeof payload === "string") message.write(payload, at);
  else message.set(payload, at);
  return message;
}
