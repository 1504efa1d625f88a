import type { ParseError } from "jsonc-parser";
import { jsonc } from "../libraries.ts";

/** Takes comments and trailing commas, as TypeScript does. Of a broken text it gives what can be made out. */
export function parseLeniently(text: string, errors: ParseError[] = []): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return jsonc().parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  }
}
