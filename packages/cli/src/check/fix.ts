import fs from "node:fs";
import { decodeText, type Edit, encodeText, type Fix, relativePath, type Session } from "@everycase/core";
import writeFileAtomic from "write-file-atomic";
import { count } from "../terminal.ts";
import type { Report } from "./report.ts";

/** A fix waits one pass for each fix that it overlaps. */
const MAX_PASSES = 10;

/** Applies fixes until none is left, and reports what remains. */
export function checkAndFix(session: Session, check: () => Report): Report {
  const fixedFiles = new Set<string>();
  const refusedFiles = new Set<string>();
  let fixCount = 0;
  let report = check();
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const pending = [...fixesByFile(report)].filter(([file]) => !refusedFiles.has(file));
    if (pending.length === 0) break;
    for (const [file, offered] of pending) {
      const fixes = withoutOverlaps(offered);
      const refusal = save(file, report.fixableTexts.get(file)!, fixes);
      if (refusal) {
        refusedFiles.add(file);
        process.stderr.write(`warning: ${relativePath(report.root, file)} was not fixed: ${refusal}\n`);
      } else {
        fixedFiles.add(file);
        fixCount += fixes.length;
      }
    }
    session.refresh();
    report = check();
  }
  if (fixCount > 0) process.stderr.write(`Fixed ${count(fixCount, "finding")} in ${count(fixedFiles.size, "file")}.\n`);
  return report;
}

/** A file that is listed under several names, through links, is fixed under the first. */
function fixesByFile({ diagnostics, fixableTexts }: Report): Map<string, Fix[]> {
  const names = new Map([...fixableTexts.keys()].toReversed().map((file) => [fs.realpathSync(file), file]));
  const fixes = new Map([...names.values()].sort().map((file): [string, Fix[]] => [file, []]));
  for (const { file, fix } of diagnostics) if (fix?.edits.length) fixes.get(file)?.push(fix);
  return fixes;
}

/** Fixes that touch also count as overlapping: two findings may insert the same case at one place. */
function withoutOverlaps(fixes: readonly Fix[]): Fix[] {
  let end = -1;
  return fixes
    .toSorted((a, b) => a.edits[0]!.start - b.edits[0]!.start)
    .filter(({ edits }) => {
      if (edits[0]!.start <= end) return false;
      end = edits.at(-1)!.end;
      return true;
    });
}

function applyEdits(text: string, edits: readonly Edit[]): string {
  const pieces = edits.map((edit, index) => text.slice(edits[index - 1]?.end, edit.start) + edit.text);
  return pieces.join("") + text.slice(edits.at(-1)?.end);
}

/** Returns why the file was left alone, if it was. */
function save(file: string, checkedText: string, fixes: readonly Fix[]): string | undefined {
  try {
    const bytes = fs.readFileSync(file);
    const saved = decodeText(bytes);
    if (saved.text !== checkedText) return "it changed during the check; run the command again";
    if (!encodeText(saved).equals(bytes)) return "it is not valid UTF-8 or UTF-16; save it as UTF-8 first";
    // Renaming over a file would get past its being read-only.
    fs.accessSync(file, fs.constants.W_OK);
    const edits = fixes.flatMap((fix) => fix.edits);
    writeFileAtomic.sync(file, encodeText({ ...saved, text: applyEdits(saved.text, edits) }));
    return undefined;
  } catch (error) {
    if (error instanceof Error && "syscall" in error && "code" in error) return `it cannot be written (${error.code})`;
    throw error;
  }
}
