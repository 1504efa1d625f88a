// Results speak of stand-ins and bridges. Users and hosts must only ever see components.
import type { Outcome } from "../analysis.ts";
import type { Diagnostic, Note } from "../diagnostics/diagnostic.ts";
import { locate } from "../diagnostics/locate.ts";
import type { Disk } from "../files/disk.ts";
import { BYTE_ORDER_MARK } from "../files/encoding.ts";
import { lineText, offsetAt, type Position, positionAt, type Span } from "../files/source.ts";
import { remember } from "../lazy.ts";
import type { Rewrite } from "../rewrite/rewrite.ts";
import { macrosInMarkup } from "./markup.ts";
import { isStandIn, shownName } from "./names.ts";
import { type StandIn, standInOf } from "./stand-in.ts";

type Location = NonNullable<Note["location"]>;

/** `own` is the stand-in that was analysed, if the file is a component. Any file's notes may lead into one. */
export function inComponents(outcome: Outcome, own: StandIn | undefined, disk: Disk): Outcome {
  const standIns = new Map<string, StandIn | undefined>(own && [[own.fileName, withoutMark(own)]]);
  const standInAt = (file: string): StandIn | undefined =>
    remember(standIns, file, () => (isStandIn(file) ? disk.standInOf(shownName(file)) : undefined));
  const relocate = ({ file, line, column }: Location): Location => {
    const standIn = standInAt(file);
    if (standIn) return { file: standIn.component.fileName, ...positionIn(standIn, { line, column }) };
    const bridged = disk.originOf(file);
    return bridged === file ? { file, line, column } : { file: bridged, line: 1, column: 1 };
  };
  const diagnostics = outcome.diagnostics.map((diagnostic): Diagnostic => {
    const notes = diagnostic.notes.map((note) =>
      note.location ? { ...note, location: relocate(note.location) } : note,
    );
    const standIn = standInAt(diagnostic.file);
    if (!standIn) return { ...diagnostic, notes };
    const { fix } = diagnostic;
    const location = relocate(diagnostic);
    return {
      ...diagnostic,
      ...location,
      end: positionIn(standIn, diagnostic.end),
      sourceLine: lineText(standIn.component, location.line),
      notes,
      fix: fix && own ? { ...fix, edits: fix.edits.map((edit) => spanIn(own, edit)) } : fix,
    };
  });
  if (!own) return { diagnostics, rewrites: outcome.rewrites };

  const unmarked = standInAt(own.fileName)!;
  const host = { fileName: own.component.fileName, offset: 0, wantsCaseFixes: false };
  const refusals = macrosInMarkup(unmarked).map((finding) => locate(finding, "error", unmarked.component, host));
  if (refusals.length === 0) return { diagnostics, rewrites: outcome.rewrites.map((found) => rewriteIn(own, found)) };
  return {
    diagnostics: [...diagnostics, ...refusals].sort((a, b) => a.line - b.line || a.column - b.column),
    rewrites: [],
  };
}

/** Offsets count a host's byte-order mark, and columns do not. */
function withoutMark(standIn: StandIn): StandIn {
  const { fileName, text } = standIn.component;
  return text.startsWith(BYTE_ORDER_MARK) ? standInOf({ fileName, text: text.slice(1) }) : standIn;
}

function positionIn(standIn: StandIn, position: Position): Position {
  return positionAt(standIn.component, standIn.offsetInComponent(offsetAt(standIn, position)));
}

function spanIn<T extends Span>(standIn: StandIn, span: T): T {
  return { ...span, start: standIn.offsetInComponent(span.start), end: standIn.offsetInComponent(span.end) };
}

function rewriteIn(standIn: StandIn, rewrite: Rewrite): Rewrite {
  return {
    ...spanIn(standIn, rewrite),
    parts: rewrite.parts.map((part) => (typeof part === "string" ? part : spanIn(standIn, part))),
    comments: rewrite.comments.map((comment) => spanIn(standIn, comment)),
  };
}
