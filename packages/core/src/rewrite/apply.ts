import MagicString from "magic-string";
import type { Rewrite } from "./rewrite.ts";

export interface SourceMap {
  version: number;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

export interface Output {
  readonly code: string;
  /** Computed when first read. */
  readonly map: SourceMap;
}

/** Applies rewrites to text. Kept code is never moved, so only the gaps around it are written. */
export function applyRewrites(text: string, rewrites: readonly Rewrite[], fileName: string): Output {
  const output = new MagicString(text);
  const lineEnd = /\r?\n/.exec(text)?.[0] ?? "\n";
  for (const rewrite of rewrites) {
    let cursor = rewrite.start;
    let pending = rewrite.needsSemicolon ? ";" : "";
    let nextComment = 0;
    const commentsBefore = (end: number): string => {
      let comments = "";
      for (let comment; (comment = rewrite.comments[nextComment]) && comment.end <= end; nextComment++) {
        const written = text.slice(comment.start, comment.end);
        comments += written + (written.startsWith("//") ? lineEnd : " ");
      }
      return comments;
    };
    const fillGap = (end: number, generated: string): void => {
      if (cursor < end) output.update(cursor, end, generated);
      else output.appendLeft(end, generated);
    };
    for (const part of rewrite.parts) {
      if (typeof part === "string") {
        pending += part;
        continue;
      }
      fillGap(part.start, pending + commentsBefore(part.start) + (part.kind === "method" ? part.head : ""));
      cursor = part.end;
      pending = "";
    }
    const comments = commentsBefore(rewrite.end);
    // Inside the brackets, a line break in a comment cannot end a `return` or a `yield`.
    const [, opening, closing] = /^(.*?)([)\]}]?)$/s.exec(pending)!;
    fillGap(rewrite.end, `${opening}${comments && " "}${comments}${closing}`);
  }

  let map: SourceMap | undefined;
  return {
    code: output.toString(),
    get map() {
      if (map) return map;
      const { mappings, names } = output.generateMap({ hires: "boundary" });
      return (map = { version: 3, sources: [fileName], sourcesContent: [text], names, mappings });
    },
  };
}
