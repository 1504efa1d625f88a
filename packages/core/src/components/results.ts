// Results speak of stand-ins and bridges. Users and hosts must only ever see components.
import { type Analysis, analysisOf, type Outcome } from "../analysis.ts";
import type { Diagnostic, Note } from "../diagnostics/diagnostic.ts";
import { locate } from "../diagnostics/locate.ts";
import type { Dependencies } from "../files/dependencies.ts";
import type { Disk } from "../files/disk.ts";
import { BYTE_ORDER_MARK } from "../files/encoding.ts";
import { realPath } from "../files/paths.ts";
import { lineText, offsetAt, type Position, positionAt, type Source, type Span } from "../files/source.ts";
import { remember } from "../lazy.ts";
import type { Rewrite } from "../rewrite/rewrite.ts";
import { macrosInMarkup } from "./markup.ts";
import { bridgedComponent, isStandIn, shownName } from "./names.ts";
import { type StandIn, standInOf } from "./stand-in.ts";

type Location = NonNullable<Note["location"]>;

/** `own` is the stand-in that was analysed, if `host` is a component. Any file's notes and dependencies may lead into one. */
export function inComponents(analysis: Analysis, host: Source, own: StandIn | undefined, disk: Disk): Analysis {
  const dependencies = dependenciesOnComponents(analysis.dependencies, own && realPath(host.fileName), disk);
  return analysisOf(host, outcomeInComponents(analysis, own, disk), dependencies);
}

function outcomeInComponents(outcome: Outcome, own: StandIn | undefined, disk: Disk): Outcome {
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

function dependenciesOnComponents(dependencies: Dependencies, own: string | undefined, disk: Disk): Dependencies {
  const { files, missing, directories } = dependencies;
  if (![files, missing].some((list) => list.some((name) => isStandIn(name) || bridgedComponent(name)))) {
    return dependencies;
  }
  // A declaration file would take the place of a bridge, and a component that of a missing declaration file.
  const bridges = files.filter((name) => bridgedComponent(name) && disk.originOf(name) !== name);
  const absent = missing.flatMap((name) => (isStandIn(name) ? [] : [name, bridgedComponent(name) ?? name]));
  const origins = new Set(files.map((name) => disk.originOf(name)));
  if (own) origins.delete(own);
  return { files: [...origins].sort(), missing: [...new Set([...absent, ...bridges])].sort(), directories };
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
