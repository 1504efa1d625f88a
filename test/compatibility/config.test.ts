// An `everycase.config.json` of version 0.1.0 opens whole: no key is refused, and none is passed over.
import { expect, test } from "vitest";
import { openProject } from "../support/analysis.ts";
import { REPOSITORY } from "../support/project.ts";
import { read } from "../tools/support.ts";
import { RULES } from "./released.ts";

const settable = [...RULES.deny, ...RULES.warn, ...RULES.allow];
const levels = [...settable.map((code) => `"${code}": "allow"`), ...RULES.always.map((code) => `"${code}": "deny"`)];

const CONFIG = `// Comments and trailing commas are part of the format.
{
  "$schema": "./node_modules/everycase/schema.json",
  "rules": { ${levels.join(", ")}, },
  "overrides": [
    { "files": "src/**", "rules": { "missing-case": "deny", "missing-fallback": "warn" } },
    { "files": ["src/later.ts", "src/none/*.ts"], "rules": { "missing-case": "warn" } }, /* The last wins. */
  ],
  "nonExhaustive": ["./types#Open", "lib#Remote"],
  "exhaustive": ["./types#Closed"],
  "noDefaultComment": "^skip \\\\p{L}+$",
}`;

const switchOn = (type: string, module: string, rest = "") =>
  `import type { ${type} } from "${module}";\nexport function f(x: ${type}) {\n  switch (x) {\n    case 1:\n    ${rest}\n  }\n}\n`;

test("every key takes effect", () => {
  const session = openProject({
    "everycase.config.json": CONFIG,
    "node_modules/lib/package.json": '{ "name": "lib", "types": "index.d.ts" }',
    "node_modules/lib/index.d.ts": "export type Remote = 1 | 2;",
    "types.ts": "export type Plain = 1 | 2;\nexport type Open = 1 | 2;\nexport type Closed = 1 | 2;",
    "allowed.ts": 'import { exhaustiveList } from "everycase";\nexhaustiveList<1 | 2>([1]);',
    "src/first.ts": switchOn("Plain", "../types"),
    "src/later.ts": switchOn("Plain", "../types"),
    "src/excused.ts": switchOn("Plain", "../types", "// skip déjà"),
    "src/unexcused.ts": switchOn("Plain", "../types", "// no default"),
    "src/open.ts": switchOn("Open", "../types", "case 2:"),
    "src/remote.ts": switchOn("Remote", "lib", "case 2:"),
    "src/closed.ts": switchOn("Closed", "../types", "default:"),
  });
  const found = session.listFiles().flatMap((file) => session.analyze({ file }).diagnostics);
  expect(found.map(({ file, severity, code }) => `${file.slice(session.root.length)} ${severity} ${code}`)).toEqual([
    expect.stringMatching(/^\/src\/closed\.ts \w+ wildcard-arm$/),
    "/src/first.ts error missing-case",
    "/src/later.ts warning missing-case",
    "/src/open.ts warning missing-fallback",
    "/src/remote.ts warning missing-fallback",
    "/src/unexcused.ts error missing-case",
  ]);
});

test("the schema knows every key and every rule", () => {
  const schema = read(REPOSITORY, "schema.json");
  const keys = ["$schema", "rules", "overrides", "nonExhaustive", "exhaustive", "noDefaultComment"];
  expect(Object.keys(JSON.parse(schema).properties)).toEqual(expect.arrayContaining(keys));
  expect([...settable, ...RULES.always].filter((code) => !schema.includes(`"${code}":`))).toEqual([]);
});
