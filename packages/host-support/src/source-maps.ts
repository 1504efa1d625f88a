import fs from "node:fs";
import path from "node:path";
import remapping, { type SourceMapInput } from "@jridgewell/remapping";

const MAP_COMMENT = /\/\/[#@] sourceMappingURL=(\S+)\s*$/;
const INLINE_MAP = /^data:application\/json;(?:charset=[^;]+;)?base64,/;

/** One map from the code of `last` back to the sources of `first`. */
export function compose(last: object | string, first: object | string): string {
  return remapping([last, first] as SourceMapInput[], () => null).toString();
}

/** The map that a comment at the end of the code holds or names. */
export function linkedMap(code: string, file: string): string | undefined {
  const url = MAP_COMMENT.exec(code)?.[1];
  if (url === undefined) return undefined;
  if (INLINE_MAP.test(url)) return Buffer.from(url.replace(INLINE_MAP, ""), "base64").toString();
  const target = path.resolve(path.dirname(file), url);
  return fs.existsSync(target) ? fs.readFileSync(target, "utf8") : undefined;
}

export function withInlineMap(code: string, map: string): string {
  const url = `data:application/json;charset=utf-8;base64,${Buffer.from(map).toString("base64")}`;
  // In two pieces, or tools would take this line for the comment of our own file.
  return `${code.replace(MAP_COMMENT, "")}\n${["//#", "sourceMappingURL"].join(" ")}=${url}\n`;
}
