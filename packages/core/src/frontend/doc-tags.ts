// Tags are read from the text, since the parser gives no doc comment to a union member or to a field in mid-line.
import * as ts from "typescript/ast";
import type { Place, Span } from "../files/source.ts";
import { commentsBetween } from "./syntax/comments.ts";

export interface DocTag {
  readonly name: string;
  /** What follows the name, up to the next tag, without the comment's asterisks. */
  readonly text: string;
  readonly place: Place;
}

export const HIDING_TAGS: readonly string[] = ["internal", "hidden", "experimental"];
export const DEFAULT_TAGS: readonly string[] = ["default", "defaultValue"];

/** Code, strings and inline tags are matched only to be skipped: an `@` inside them starts no tag. */
const TAG = /```[^]*?```|`[^`\n]*`|"(?:[^"\\\n]|\\.)*"|\{@[^}]*\}|(?<=[\s*])@([A-Za-z][\w-]*)(?![\w/@-]|\.\w)/g;

export function tagsInComment(file: ts.SourceFile, comment: Span): DocTag[] {
  const body = file.text.slice(comment.start, comment.end).replace(/\*+\/$/, "");
  const matches: RegExpExecArray[] = [];
  for (const match of body.matchAll(TAG)) {
    const previous = matches.at(-1);
    const isInExample = previous?.[1] === "example" && !endsExample(body, previous.index, match.index);
    if (match[1] !== undefined && !isInExample) matches.push(match);
  }
  return matches.map(({ index, 0: written, 1: name }, at) => ({
    name: name!,
    text: body
      .slice(index + written.length, matches[at + 1]?.index)
      .replace(/\r?\n[ \t]*\*?/g, "\n")
      .trim(),
    place: { source: file, start: comment.start + index, end: comment.start + index + written.length },
  }));
}

/** Only a tag that starts its line ends an example, and not one that is indented as part of it. */
function endsExample(body: string, example: number, tag: number): boolean {
  const indentAt = (offset: number): number | undefined =>
    /^(?:\/\*\*|[ \t]*\*)?([ \t]*)$/.exec(body.slice(body.lastIndexOf("\n", offset) + 1, offset))?.[1]!.length;
  const indent = indentAt(tag);
  const isOnFirstLine = !body.slice(0, example).includes("\n");
  return indent !== undefined && (isOnFirstLine || indent <= (indentAt(example) ?? Infinity));
}

/** The tags in the doc comments before a declaration or a member of a union. */
export function docTagsOf(node: ts.Node): DocTag[] {
  const file = node.getSourceFile();
  const { text } = file;
  const from = triviaStart(node);
  const start = node.getStart();
  if (start - from < "/**@a*/".length) return [];
  return commentsBetween(text, from, start)
    .filter((comment) => text.startsWith("/**", comment.start) && !trailsPreviousLine(text, from, comment, start))
    .flatMap((comment) => tagsInComment(file, comment));
}

/** A union member's comment may stand before its `|`. */
function triviaStart(node: ts.Node): number {
  if (!ts.isUnionTypeNode(node.parent)) return node.pos;
  const previous = previousMembers.get(node.parent) ?? indexMembers(node.parent);
  return previous.get(node)!;
}

const previousMembers = new WeakMap<ts.Node, Map<ts.Node, number>>();

function indexMembers(union: ts.UnionTypeNode): Map<ts.Node, number> {
  const ends = new Map<ts.Node, number>();
  let end = union.pos;
  for (const member of union.types) {
    ends.set(member, end);
    end = member.end;
  }
  previousMembers.set(union, ends);
  return ends;
}

/** In `a: 1, /** about a *\/`, with `b` on the next line, the comment is not about `b`. */
function trailsPreviousLine(text: string, from: number, comment: Span, start: number): boolean {
  const opensList = from === 0 || /[{=|(]/.test(text[from - 1]!) || text.slice(from, comment.start).includes("|");
  const isOneLine = !text.slice(comment.start, comment.end).includes("\n");
  return (
    !opensList &&
    isOneLine &&
    !text.slice(from, comment.start).includes("\n") &&
    text.slice(comment.end, start).includes("\n")
  );
}
