import * as ts from "typescript/ast";
import type { Span } from "../../files/source.ts";
import { nodeAt } from "./nodes.ts";

const COMMENT = /\/\/.*|\/\*[^]*?\*\//g;

/** The comments in a stretch that holds only punctuation, keywords and space besides them. */
export function commentsBetween(text: string, start: number, end: number): Span[] {
  if (end - start < 2) return [];
  return [...text.slice(start, end).matchAll(COMMENT)].map(({ index, 0: comment }) => ({
    start: start + index,
    end: start + index + comment.length,
  }));
}

/** The comment that holds the offset. The tree tells comments from look-alikes in strings, regular expressions and JSX. */
export function commentAt(file: ts.SourceFile, offset: number): Span | undefined {
  const node = nodeAt(file, offset);
  if (ts.isJsxText(node)) return undefined;
  let start = node.pos;
  let end = node.end;
  const isLeaf = !node.forEachChild(() => true);
  if (isLeaf && node.kind <= ts.SyntaxKind.LastToken && !ts.isEndOfFile(node)) end = node.getStart();
  node.forEachChild((child) => {
    if (child.end <= offset) start = child.end;
    else end = Math.min(end, child.getStart());
  });
  return commentsBetween(file.text, start, end).find((comment) => comment.start <= offset && offset < comment.end);
}

export function commentsIn(file: ts.SourceFile, { start, end }: Span): Span[] {
  const comments: Span[] = [];
  for (const { index } of file.text.slice(start, end).matchAll(/\/(?=[/*])/g)) {
    if (start + index < (comments.at(-1)?.end ?? 0)) continue;
    const comment = commentAt(file, start + index);
    if (comment) comments.push(comment);
  }
  return comments;
}
