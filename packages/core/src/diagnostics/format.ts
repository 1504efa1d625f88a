import { styleText } from "node:util";
import { relativePath } from "../files/paths.ts";
import { codeFrame } from "../libraries.ts";
import type { Diagnostic, Note } from "./diagnostic.ts";

export interface FormatOptions {
  /** Paths are shown relative to this folder; the working folder by default. */
  readonly cwd?: string | undefined;
  readonly color?: boolean | undefined;
}

export function formatDiagnostic(diagnostic: Diagnostic, { cwd = process.cwd(), color }: FormatOptions = {}): string {
  const paint = (style: "red" | "yellow" | "cyan" | "bold", text: string): string =>
    color ? styleText(style, text, { validateStream: false }) : text;
  const tone = diagnostic.severity === "error" ? "red" : "yellow";
  const [code, marks] = frameOf(diagnostic);
  const lines = [
    paint("bold", `${paint(tone, `${diagnostic.severity}[${diagnostic.code}]`)}: ${diagnostic.message}`),
    `  ${paint("cyan", "-->")} ${formatLocation(diagnostic, cwd)}`,
    code,
    marks?.replace(/\^.*/, (marked) => paint(tone, marked)),
    ...diagnostic.notes.map((note) => `  ${paint("bold", "note")}: ${formatNote(note, cwd)}`),
    diagnostic.help && `  ${paint("bold", "help")}: ${diagnostic.help}`,
  ];
  return lines.filter(Boolean).join("\n");
}

export function formatDiagnostics(diagnostics: readonly Diagnostic[], options?: FormatOptions): string {
  return diagnostics.map((diagnostic) => formatDiagnostic(diagnostic, options)).join("\n\n");
}

export function formatNote({ message, location }: Note, cwd: string): string {
  return location ? `${message} ${formatLocation(location, cwd)}` : message;
}

function formatLocation({ file, line, column }: NonNullable<Note["location"]>, cwd: string): string {
  return `${relativePath(cwd, file)}:${line}:${column}`;
}

const FRAME_WIDTH = 160;

function frameOf({ line, column, end, sourceLine, label }: Diagnostic): string[] {
  // Generated code can have lines of any length; show the part around the mark.
  const skipped = sourceLine.length > FRAME_WIDTH ? Math.max(0, column - FRAME_WIDTH / 4) : 0;
  const shown = sourceLine.slice(skipped, skipped + FRAME_WIDTH);
  const endColumn = Math.min(end.line === line ? end.column - skipped : Infinity, shown.length + 1);
  // The library's types lack `startLine`.
  const options = { startLine: line, linesAbove: 0, linesBelow: 0, ...(label && { message: label }) };
  const frame = codeFrame().codeFrameColumns(
    shown,
    { start: { line, column: column - skipped }, end: { line, column: endColumn } },
    options,
  );
  // Each row starts with a two-character pointer column, which a frame of one line does not need.
  return frame.split("\n").map((row) => row.slice(2));
}
