// The two forms in which the checker takes questions.

export class CheckerDeath extends Error {}

export interface Answer {
  /** Of its question. Without one, answers come in the order of the questions. */
  readonly id?: number;
  readonly isError: boolean;
  readonly payload: Buffer;
}

export interface Input {
  byte(): number;
  bytes(length: number): Buffer;
}

export interface Protocol {
  readonly flags: readonly string[];
  /** Whether the checker goes on reading while it works, and works on all open questions at once. */
  readonly isConcurrent: boolean;
  encode(id: number, method: string, payload: string | Uint8Array): Buffer;
  decode(input: Input): Answer;
  /** The bytes of an answer that is no JSON, such as a tree. */
  binaryOf(payload: Buffer): Buffer;
}

const ARRAY_OF_THREE = 0x93;
const [UINT8, BIN8, BIN32] = [0xcc, 0xc4, 0xc6];
const [REQUEST, RESPONSE] = [1, 4];

/** A message is a MessagePack array: its kind, then the method and the payload as binary strings. */
export const SEQUENTIAL: Protocol = {
  flags: [],
  isConcurrent: false,
  encode(_id, method, payload) {
    const length = typeof payload === "string" ? Buffer.byteLength(payload) : payload.length;
    const message = Buffer.allocUnsafe(9 + method.length + length);
    message.set([ARRAY_OF_THREE, REQUEST, BIN8, method.length]);
    const at = message.writeUInt32BE(length, message.writeUInt8(BIN32, 4 + message.write(method, 4)));
    if (typeof payload === "string") message.write(payload, at);
    else message.set(payload, at);
    return message;
  },
  decode(input) {
    if (input.byte() !== ARRAY_OF_THREE) throw noMessage();
    const marker = input.byte();
    const kind = marker === UINT8 ? input.byte() : marker;
    readBinary(input);
    return { isError: kind !== RESPONSE, payload: readBinary(input) };
  },
  binaryOf: (payload) => payload,
};

function readBinary(input: Input): Buffer {
  let length = 0;
  for (let digits = 2 ** (input.byte() - BIN8); digits > 0; digits--) length = length * 256 + input.byte();
  return input.bytes(length);
}

const MAX_HEADER = 64;

/** JSON-RPC. A question takes half as long again and a tree twice as long, so it pays only where checkers can work side by side. */
export const CONCURRENT: Protocol = {
  flags: ["--async"],
  isConcurrent: true,
  encode(id, method, payload) {
    const params = typeof payload === "string" ? payload : Buffer.from(payload).toString();
    const body = `{"jsonrpc":"2.0","id":${id},"method":"${method}","params":${params}}`;
    return Buffer.from(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  },
  decode(input) {
    let header = "";
    while (!header.endsWith("\r\n\r\n") && header.length < MAX_HEADER) header += String.fromCharCode(input.byte());
    const length = /^Content-Length: (\d+)\r\n\r\n$/.exec(header)?.[1];
    if (length === undefined) throw noMessage();
    const body = input.bytes(Number(length));
    // TypeScript's client wants the result as text, so it is cut out and not parsed.
    const opening = /^\{"jsonrpc":"2\.0","id":(\d+),"(result|error)":/.exec(body.toString("latin1", 0, MAX_HEADER));
    if (!opening) throw noMessage();
    const [id, payload] = [Number(opening[1]), body.subarray(opening[0].length, -1)];
    if (opening[2] === "result") return { id, isError: false, payload };
    return { id, isError: true, payload: Buffer.from((JSON.parse(payload.toString()) as Error).message) };
  },
  binaryOf: (payload) => Buffer.from((JSON.parse(payload.toString()) as { data: string } | null)?.data ?? "", "base64"),
};

function noMessage(): CheckerDeath {
  return new CheckerDeath("the checker sent something that is no message");
}
