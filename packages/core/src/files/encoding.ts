export interface SavedText {
  /** Without the byte-order mark. */
  readonly text: string;
  readonly encoding: "utf8" | "utf8-bom" | "utf16le" | "utf16be";
}

export const BYTE_ORDER_MARK = "\uFEFF";

/** Reads the encodings that TypeScript reads. */
export function decodeText(saved: Uint8Array): SavedText {
  const bytes = Buffer.from(saved.buffer, saved.byteOffset, saved.length);
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return { text: bytes.toString("utf16le", 2), encoding: "utf16le" };
  if (bytes[0] === 0xfe && bytes[1] === 0xff) {
    const units = Buffer.from(bytes.subarray(2, bytes.length - (bytes.length % 2)));
    return { text: units.swap16().toString("utf16le"), encoding: "utf16be" };
  }
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) {
    return { text: bytes.toString("utf8", 3), encoding: "utf8-bom" };
  }
  return { text: bytes.toString("utf8"), encoding: "utf8" };
}

export function encodeText({ text, encoding }: SavedText): Uint8Array {
  if (encoding === "utf8") return Buffer.from(text);
  const bytes = Buffer.from(BYTE_ORDER_MARK + text, encoding === "utf8-bom" ? "utf8" : "utf16le");
  return encoding === "utf16be" ? bytes.swap16() : bytes;
}
