import crypto from "node:crypto";

export function digestOf(content: string | Uint8Array): string {
  return crypto.hash("sha256", content, "base64url").slice(0, 22);
}
