import fs from "node:fs";
import path from "node:path";
import { formatDiagnostics } from "@everycase/core";
import { describe, expect, test } from "vitest";
import { listOf, openProject, runExpanded } from "../support/analysis.ts";
import { writeFiles } from "../support/project.ts";

const TYPES = '// 😀 é\nexport type State =\n  | "zé😀"\n  | /* 😀 */ "a";\n';
const BROKEN =
  'import { every } from "everycase";\nimport type { State } from "./types";\n/* 😀 */ every<State>({ "zé😀": () => {} });\n';

const SAVED = {
  plain: (text: string) => text,
  "a byte-order mark": (text: string) => `\uFEFF${text}`,
  CRLF: (text: string) => text.replaceAll("\n", "\r\n"),
  "UTF-16": (text: string) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "UTF-16, big-endian": (text: string) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
};

describe.each(Object.entries(SAVED))("%s", (_, save) => {
  const files = {
    "main.ts": save(listOf("t.State")),
    "types.ts": save(TYPES),
    "broken.ts": save(BROKEN),
    "everycase.config.json": save("{\n}\n"),
  };

  test("gives the same list and the same columns", () => {
    const session = openProject(files, {}, "everycase [é] (1) ");
    expect(runExpanded(session)).toEqual(["zé😀", "a"]);
    expect(session.analyze({ file: "broken.ts" }).diagnostics).toMatchObject([
      { line: 3, column: 10, notes: [{ location: { line: 4, column: 14 } }] },
    ]);
  });
});

test("a host's text with a byte-order mark or a hashbang", () => {
  const session = openProject({ "main.ts": listOf("t.State"), "types.ts": TYPES });
  expect(runExpanded(session, "main.ts", `\uFEFF${listOf("t.State")}`)).toEqual(["zé😀", "a"]);
  const { output } = session.analyze({ file: "main.ts", text: `#!/usr/bin/env node\n${listOf("t.State")}` });
  expect(output.code).toMatch(/^#!\/usr\/bin\/env node\n[^]*\["zé😀", "a"\]/);
});

test("a file reached through a link", () => {
  const session = openProject({ "real/main.ts": listOf("t.State"), "real/types.ts": TYPES });
  fs.symlinkSync(path.join(session.root, "real"), path.join(session.root, "link"), "junction");
  expect(runExpanded(session, "link/main.ts")).toEqual(["zé😀", "a"]);
});

test("a variant in a file that is not UTF-8 is refused, and not garbled", () => {
  const types = Buffer.from('// é\nexport type State = "é" | "b";\nexport type Plain = "a";', "latin1");
  const session = openProject({ "main.ts": listOf("t.State"), "types.ts": types });
  expect(() => runExpanded(session)).toThrow(/not valid UTF-8[^]*types\.ts:2:21/);
  expect(runExpanded(session, "main.ts", listOf("t.Plain"))).toEqual(["a"]);
});

describe.each([
  ["Latin-1", [0xe9, 0x20, 0xfc, 0xa9]],
  ["a character that was cut off", [0xf0, 0x9f, 0x98]],
  ["an encoded surrogate", [0xed, 0xa0, 0x80]],
  ["Shift JIS", [0x93, 0xfa, 0x96, 0x7b, 0x8c, 0xea]],
])("a comment in %s", (_, bytes) => {
  const spoil = (text: string) => Buffer.concat([Buffer.from("// "), Buffer.from(bytes), Buffer.from(`\n${text}`)]);
  const clean = (text: string) => `// clean\n${text}`;
  const SWITCH =
    'import type { State } from "./types";\nexport function f(s: State) {\n  switch (s) {\n    case "a":\n  }\n}\n';
  const DEFAULTS = `import { withDefaults } from "everycase";\nimport type { Options } from "./types";\nexport default withDefaults<Options>({});`;
  const filesOf = (save: (text: string) => string | Buffer) => ({
    "main.ts": save(listOf("t.State")),
    "types.ts": save(`${TYPES}export interface Options {\n  /** @default "é" */\n  mark?: string;\n}\n`),
    "broken.ts": save(BROKEN),
    "switch.ts": save(SWITCH),
    "defaults.ts": save(DEFAULTS),
    "App.vue": save(`<script lang="ts">\n${BROKEN}</script>`),
  });
  const resultsOf = (session: ReturnType<typeof openProject>) => {
    const files = session.listFiles();
    session.prefetch(files);
    return files.map((file) => {
      const { diagnostics, output } = session.analyze({ file });
      return formatDiagnostics(diagnostics, { cwd: session.root }) || output?.code.replace(/.*/, "");
    });
  };

  test("changes no result, whether it is there from the start, comes or goes", () => {
    const options = { rules: { "missing-case": "warn" } } as const;
    const [first, second] = [openProject(filesOf(clean), options), openProject(filesOf(spoil), options)];
    const expected = resultsOf(first);
    expect(expected.join()).toMatch(
      /App\.vue:5:10[^]*broken\.ts:4:10[^]*mark: "é"[^]*\["zé😀", "a"\][^]*switch\.ts:4:11/,
    );
    expect(resultsOf(second)).toEqual(expected);
    writeFiles(first.root, filesOf(spoil));
    expect(resultsOf(first)).toEqual(expected);
    writeFiles(second.root, { "types.ts": 'export type State = "new";' });
    expect(runExpanded(second)).toEqual(["new"]);
  });
});
