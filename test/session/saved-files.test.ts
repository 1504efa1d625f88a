import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { listOf, openProject, runExpanded } from "../support/analysis.ts";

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
