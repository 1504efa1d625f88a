import { lineText, type Place, positionAt, type Source, type Span } from "../files/source.ts";
import type { Diagnostic, Finding } from "./diagnostic.ts";

/** The file as the host names it. */
export interface HostFile {
  readonly fileName: string;
  /** The length of a byte-order mark, which the host's text has and the checker's lacks. */
  readonly offset: number;
  readonly wantsCaseFixes: boolean;
}

export function shifted<T extends Span>(span: T, { offset }: HostFile): T {
  return offset === 0 ? span : { ...span, start: span.start + offset, end: span.end + offset };
}

/** Turns the offsets of a finding into lines and columns. A bare span is in `own`. */
export function locate(finding: Finding, severity: Diagnostic["severity"], own: Source, host: HostFile): Diagnostic {
  const sourceOf = (place: Place | Span): Source => ("source" in place ? place.source : own);
  const locationOf = (place: Place | Span) => {
    const source = sourceOf(place);
    return {
      file: source.fileName === own.fileName ? host.fileName : source.fileName,
      ...positionAt(source, place.start),
    };
  };
  const { code, message, label, help, missing, notes = [] } = finding;
  const fix = typeof finding.fix !== "function" ? finding.fix : host.wantsCaseFixes ? finding.fix() : undefined;
  const place = finding.place ?? finding.span;
  const location = locationOf(place);
  return {
    code,
    severity,
    ...location,
    end: positionAt(sourceOf(place), place.end),
    sourceLine: lineText(sourceOf(place), location.line),
    message,
    label,
    notes: notes.map((note) =>
      note.place ? { message: note.message, location: locationOf(note.place) } : { message: note.message },
    ),
    help,
    missing,
    fix: fix && { title: fix.title, edits: fix.edits.map((edit) => shifted(edit, host)) },
  };
}
