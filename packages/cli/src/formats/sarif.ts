// SARIF 2.1.0, which code scanning services read.
import { type Diagnostic, type Position, type RuleCode, ruleCodes, rules } from "@everycase/core";
import type { Report } from "../check/report.ts";
import { version } from "../version.ts";
import { pathIn, repositoryOf } from "./repository.ts";

const SARIF_LEVELS = { always: "error", deny: "error", warn: "warning", allow: "none" };

export function format({ root, diagnostics }: Report): string {
  const repository = repositoryOf(root);
  const run = {
    tool: { driver: { name: "everycase", version, rules: ruleCodes.map(descriptorOf) } },
    columnKind: "utf16CodeUnits",
    results: diagnostics.map((diagnostic) => resultOf(diagnostic, repository)),
  };
  const log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
  return `${JSON.stringify(log)}\n`;
}

function descriptorOf(code: RuleCode): object {
  const { level, summary, explanation } = rules[code];
  return {
    id: code,
    shortDescription: { text: summary },
    fullDescription: { text: explanation },
    help: { text: explanation },
    defaultConfiguration: { enabled: level !== "allow", level: SARIF_LEVELS[level] },
  };
}

function resultOf(diagnostic: Diagnostic, root: string): object {
  const { code, severity, message, notes, help, missing, end } = diagnostic;
  const plainNotes = notes.flatMap((note) => (note.location ? [] : `note: ${note.message}`));
  return {
    ruleId: code,
    ruleIndex: ruleCodes.indexOf(code),
    level: severity,
    message: messageOf([message, ...plainNotes, ...(help ? [`help: ${help}`] : [])].join("\n")),
    locations: [locationOf(root, diagnostic, end)],
    relatedLocations: notes.flatMap(({ message, location }, id) =>
      location ? { id, ...locationOf(root, location), message: messageOf(`${message} this place`) } : [],
    ),
    properties: missing && { missing },
  };
}

/** `[text](target)` would be read as a link, and `{0}` as a placeholder. */
function messageOf(text: string): { text: string } {
  return { text: text.replace(/\[([^[\]]*)\](?=\()/g, "\\[$1\\]").replace(/\{\d+\}/g, "{$&}") };
}

function locationOf(root: string, { file, line, column }: Position & { file: string }, end?: Position): object {
  const uri = pathIn(root, file).split("/").map(encodeURIComponent).join("/");
  return {
    physicalLocation: {
      artifactLocation: { uri, uriBaseId: "%SRCROOT%" },
      region: { startLine: line, startColumn: column, endLine: end?.line, endColumn: end?.column },
    },
  };
}
