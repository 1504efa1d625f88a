import fs from "node:fs";
import { decodeText, encodeText, relativePath, type Session } from "@everycase/core";
import { count } from "../terminal.ts";
import { mend } from "./mend.ts";
import { replaceFile } from "./replace-file.ts";
import type { Report } from "./report.ts";

const ANYONE_WRITES = 0o222;

/** Saves the fixes, each file in one write, and reports what remains. */
export function checkAndFix(session: Session, check: () => Report): Report {
  const report = check();
  const seen = new Set<string>();
  let [fixCount, fileCount] = [0, 0];
  for (const [file, text] of report.fixableTexts) {
    // A file may be listed under several names, through links.
    const realFile = fs.realpathSync(file);
    if (seen.has(realFile)) continue;
    seen.add(realFile);
    const mended = mend(text, (draft) => session.analyze({ file, text: draft, dependencies: false }).diagnostics);
    if (mended.fixCount === 0) continue;
    const refusal = save(realFile, text, mended.text);
    if (refusal) process.stderr.write(`warning: ${relativePath(report.root, file)} was not fixed: ${refusal}\n`);
    else [fixCount, fileCount] = [fixCount + mended.fixCount, fileCount + 1];
  }
  if (fileCount === 0) return report;
  process.stderr.write(`Fixed ${count(fixCount, "finding")} in ${count(fileCount, "file")}.\n`);
  session.refresh();
  return check();
}

/** Returns why the file was left alone, if it was. */
function save(file: string, checkedText: string, text: string): string | undefined {
  try {
    const bytes = fs.readFileSync(file);
    const saved = decodeText(bytes);
    if (saved.text !== checkedText) return "it changed during the check; run the command again";
    if (!bytes.equals(encodeText(saved))) return "it is not valid UTF-8 or UTF-16; save it as UTF-8 first";
    // Renaming over a file would get past its being read-only.
    if (!(fs.statSync(file).mode & ANYONE_WRITES)) return "it is read-only";
    fs.accessSync(file, fs.constants.W_OK);
    replaceFile(file, encodeText({ ...saved, text }));
    return undefined;
  } catch (error) {
    if (error instanceof Error && "syscall" in error && "code" in error) return `it cannot be written (${error.code})`;
    throw error;
  }
}
