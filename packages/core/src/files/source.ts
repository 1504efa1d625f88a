/** Offsets in UTF-16 code units; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Source {
  readonly fileName: string;
  readonly text: string;
}

/** A span of any file. */
export interface Place extends Span {
  readonly source: Source;
}

/** Both start at 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

const lineStartsBySource = new WeakMap<Source, number[]>();

function lineStartsOf(source: Source): number[] {
  let starts = lineStartsBySource.get(source);
  if (!starts) {
    starts = [0];
    const lineBreak = /\r\n?|[\n\u2028\u2029]/g;
    const { text } = source;
    while (lineBreak.test(text)) starts.push(lineBreak.lastIndex);
    lineStartsBySource.set(source, starts);
  }
  return starts;
}

export function positionAt(source: Source, offset: number): Position {
  const starts = lineStartsOf(source);
  let low = 0;
  let high = starts.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle]! <= offset) low = middle;
    else high = middle - 1;
  }
  return { line: low + 1, column: offset - starts[low]! + 1 };
}

export function offsetAt(source: Source, { line, column }: Position): number {
  return (lineStartsOf(source)[line - 1] ?? source.text.length) + column - 1;
}

export function lineText(source: Source, line: number): string {
  const starts = lineStartsOf(source);
  return source.text.slice(starts[line - 1], starts[line]).replace(/[\r\n\u2028\u2029]+$/, "");
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}
