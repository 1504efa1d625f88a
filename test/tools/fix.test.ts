import fs from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { createProject, writeProject } from "../support/project.ts";
import { everycase, findings, node, read, tsc } from "./support.ts";

const TYPES = `export type Size = "s" | "m" | "l";
export enum Dir { Up = "up", Down = "down" }
export enum Odd { Plain = "plain", "two-words" = "two" }
export enum Level { Low, High }
export enum Only { One = "one" }
export namespace Ui { export enum Mode { Dark = "dark", Light = "light" } }
export type Shape = { kind: "circle"; radius: number } | { kind: "square"; side: number } | { kind: "none" };
export declare const first: unique symbol;
export declare const second: unique symbol;
`;
const MACROS = `import { every, exhaustiveList, firstOf, when } from "everycase";\n`;
const ALL = `${MACROS}import { Dir, first, Level, Odd, Only, second, type Shape, type Size, Ui } from "./types";\n`;
const THROW = `throw new Error("not implemented");`;
const ARM = `() => { ${THROW} }`;

/** What stands between « and » is what the fix adds. */
const FIXES = {
  "an entry": `${ALL}exhaustiveList<Size>(["s"«, "m", "l"»]);`,
  "entries on their own lines": `${ALL}exhaustiveList<Size>([\n    "s", // small«\n    "m",\n    "l",»\n]);`,
  "a comma before a comment": `${ALL}exhaustiveList<Size>([\n\t"s"«,» // small«\n\t"m",\n\t"l"»\n]);`,
  "entries of every kind": `${ALL}exhaustiveList<"it's" | -1 | 2n | true | null>([«"it's", -1, 2n, true, null»]);`,
  "an entry without data": `${ALL}exhaustiveList<Exclude<Shape, { side: number }>>([{ kind: "circle", radius: 1 }«, { kind: "none" }»]);`,
  "a unique symbol": `${ALL}exhaustiveList<typeof first | typeof second>([first«, second»]);`,
  "an enum in a namespace": `${ALL}exhaustiveList<Ui.Mode>([Ui.Mode.Dark«, Ui.Mode.Light»]);`,
  "an enum of one member": `${ALL}exhaustiveList<Only>([«Only.One»]);`,
  "an enum under another name": `${MACROS}import { Dir as Way } from "./types";\nexhaustiveList<Way>([Way.Up«, Way.Down»]);`,
  "an enum of a namespace import": `${MACROS}import * as t from "./types";\nexhaustiveList<t.Level>([t.Level.Low«, t.Level.High»]);`,
  "an enum of the same file": `${MACROS}export enum Own { A = "a", B = "b" }\nexhaustiveList<Own>([Own.A«, Own.B»]);`,
  "an enum imported as a type": `${MACROS}import type { Dir, Level } from "./types";
exhaustiveList<Dir>([«"up" as Dir.Up, "down" as Dir.Down»]);
exhaustiveList<Level>([«0, 1»]);
every<Dir>({ up() {}«, down: ${ARM}» });`,
  combinations: `${ALL}exhaustiveList<[boolean, Dir]>([[true, Dir.Down], [true, Dir.Up]«, [false, Dir.Up], [false, Dir.Down]»]);
exhaustiveList<{ on: boolean; to: 1 | 2 }>([{ to: 1, on: false }, { on: true, to: 2 }«, { on: false, to: 2 }, { on: true, to: 1 }»]);`,
  "arms on their own lines": `${ALL}every<Size>({\n  s: () => 1,«\n  m: ${ARM},\n  l: ${ARM},»\n});`,
  "the first arms": `${ALL}{\n  every<Dir>({«\n    [Dir.Up]: ${ARM},\n    [Dir.Down]: ${ARM},\n  »});\n}`,
  "keys that are no names": `${ALL}firstOf<"a" | "b-c" | "__proto__" | -1>({ a: () => undefined«, "b-c": ${ARM}, ["__proto__"]: ${ARM}, "-1": ${ARM}» });`,
  "an arm inside an arm": `${ALL}every<1 | 2>({ 1: () => every<3 | 4>({ 3: () => 0«, 4: ${ARM}» })«, 2: ${ARM}» });`,
  "pattern arms": `${ALL}every<Shape>(\n  when<{ kind: "circle" | "none" }>(() => 1),«\n  when<{ kind: "square" }>(${ARM}),»\n);
every<Odd>(when<Odd.Plain>(() => 1)«, when<(typeof Odd)["two-words"]>(${ARM})»);`,
  "a pattern for an enum whose name means another": `${MACROS}import { Dir as Way } from "./types";
enum Dir { Down }\nevery<Way>(when<Way.Up>(() => Dir)«, when<Way.Down>(${ARM})»);`,
  "a pattern for a unique symbol": `${MACROS}declare const on: unique symbol, off: unique symbol;
every<typeof on | typeof off>(when<typeof on>(() => 1)«, when<typeof off>(${ARM})»);`,
  "a range": `import { type Below, every, when } from "everycase";\nevery<number>(when<Below<0>>(() => 1)«, when<import("everycase").AtLeast<0>>(${ARM})»);`,
  cases: `${ALL}export function f(dir: Dir) {\n  switch (dir) {\n    case Dir.Up:\n      return 1;«\n    case Dir.Down:\n      ${THROW}»\n  }\n}`,
  "a case that nothing falls into": `${ALL}export function f(size: Size, log: string[]) {
  switch (size) {
    case "s":
      break;«
    case "l":
      ${THROW}»
    case "m":
      log.push(size);
  }
}`,
  "tabs, single quotes and no semicolons": `import type { Size } from './types'
export function f(size: Exclude<Size, 'l'>) {\n\tswitch (size) {\n\t\tcase 's':\n\t\t\treturn 1«\n\t\tcase 'm':\n\t\t\tthrow new Error('not implemented')»\n\t}\n}`,
  "shadowed names": `import { Dir as Way } from "./types";
export function f(way: Way, Dir: string, Error: string) {
  switch (way) {
    case Way.Up: return Dir + Error;«
    case Way.Down: throw new globalThis.Error("not implemented");»
  }
}`,
};

const broken = (source: string) => source.replace(/«[^»]*»/g, "");
const fixed = (source: string) => source.replace(/[«»]/g, "");

describe("--fix adds", () => {
  const cases = Object.entries(FIXES).map(([name, source], index) => ({ name, source, file: `case${index}.ts` }));
  let folder, result;
  beforeAll(() => {
    const files = Object.fromEntries(cases.map(({ file, source }) => [file, broken(source)]));
    folder = writeProject({ "types.ts": TYPES, ...files });
    result = everycase(folder, "check", "--fix", "--deny", "missing-case");
  });
  afterAll(() => fs.rmSync(folder, { recursive: true }));

  test.for(cases)("$name", ({ file, source }) => expect(read(folder, file)).toBe(fixed(source)));

  test("code that checks clean and compiles", () => {
    expect(result).toMatchObject({ status: 0, stderr: expect.stringContaining(`in ${cases.length} files.`) });
    expect(findings(folder, "--deny", "missing-case")).toEqual([]);
    expect(tsc(folder)).toMatchObject({ status: 0, stdout: "" });
  });
});

test("a new arm throws when it runs", () => {
  const folder = createProject({ "main.ts": `${MACROS}every<"a" | "b">({ a: () => console.log("ran a") });` });
  everycase(folder, "check", "--fix");
  fs.writeFileSync(
    path.join(folder, "main.js"),
    everycase(folder, "expand", "main.ts").stdout.replace(/^import.*/, ""),
  );
  expect(node(folder, ["main.js"])).toMatchObject({
    stdout: "ran a\n",
    stderr: expect.stringContaining("Error: not implemented"),
  });
});

test("what cannot be written so that it compiles is left, and reported", () => {
  const files = {
    "types.ts": `${TYPES}export type Alias = Dir;`,
    "data.ts": `${ALL}exhaustiveList<Shape>([{ kind: "none" }]);`,
    "unnamed.ts": `${MACROS}import type { Alias } from "./types";\nexhaustiveList<Alias>([]);`,
    "instance.ts": `${MACROS}import type { Found } from "./found";\nevery<Found>(when<null>(() => 1));`,
    "found.ts": "class Hidden { size = 1 }\nexport type Found = Hidden | null;",
  };
  const folder = createProject(files);
  const left = findings(folder, "--fix");
  expect(left.map(({ file, code }) => `${file} ${code}`)).toEqual([
    "data.ts missing-variant",
    "instance.ts missing-variant",
    "unnamed.ts missing-variant",
  ]);
  for (const [file, text] of Object.entries(files)) expect(read(folder, file)).toBe(text);
});

const LIST = `${MACROS}// é 🎉\nexhaustiveList<"🎉" | "é">([\n  "🎉",«\n  "é",»\n]);\n`;

test("a file keeps its encoding and line ends", () => {
  const encodings = {
    "crlf.ts": (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
    "bom.ts": (text) => Buffer.from(`\uFEFF${text}`),
    "hashbang.ts": (text) => Buffer.from(`#!/usr/bin/env node\n${text}`),
    "little.ts": (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le"),
    "big.ts": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
  };
  const entries = Object.entries(encodings);
  const folder = createProject(Object.fromEntries(entries.map(([file, encode]) => [file, encode(broken(LIST))])));
  expect(findings(folder, "--fix")).toEqual([]);
  const saved = entries.map(([file]) => [file, fs.readFileSync(path.join(folder, file))]);
  expect(saved).toEqual(entries.map(([file, encode]) => [file, encode(fixed(LIST))]));
});

test("a file in a legacy code page is left alone", () => {
  const bytes = Buffer.from(`${MACROS}// café\nexhaustiveList<1 | 2>([1]);\n`, "latin1");
  const folder = createProject({ "main.ts": bytes });
  expect(everycase(folder, "check", "--fix")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("main.ts was not fixed: it is not valid UTF-8"),
  });
  expect(fs.readFileSync(path.join(folder, "main.ts"))).toEqual(bytes);
});

test("a read-only file is left alone, even by root", () => {
  const folder = createProject({ "main.ts": broken(LIST) });
  fs.chmodSync(path.join(folder, "main.ts"), 0o444);
  expect(everycase(folder, "check", "--fix").stderr).toContain("main.ts was not fixed: it is read-only");
  expect(read(folder, "main.ts")).toBe(broken(LIST));
});

test.runIf(process.getuid?.() === 0)("a file keeps its owner and its group", () => {
  const folder = createProject({ "main.ts": broken(LIST) });
  fs.chownSync(path.join(folder, "main.ts"), 1234, 4321);
  expect(findings(folder, "--fix")).toEqual([]);
  expect(fs.statSync(path.join(folder, "main.ts"))).toMatchObject({ uid: 1234, gid: 4321 });
});

test.skipIf(process.platform === "win32")("a file is replaced whole, and keeps its mode and its symlinks", () => {
  const folder = createProject({ "real.ts": broken(LIST) });
  const file = path.join(folder, "real.ts");
  fs.chmodSync(file, 0o750);
  fs.symlinkSync("real.ts", path.join(folder, "link.ts"));
  const names = fs.readdirSync(folder);
  const reader = fs.openSync(file, "r");
  expect(findings(folder, "--fix")).toEqual([]);
  // A write in place would show through a descriptor that was open before it.
  expect(fs.readFileSync(reader, "utf8")).toBe(broken(LIST));
  fs.closeSync(reader);
  expect(read(folder, "real.ts")).toBe(fixed(LIST));
  expect(fs.statSync(file).mode & 0o777).toBe(0o750);
  expect(fs.readlinkSync(path.join(folder, "link.ts"))).toBe("real.ts");
  expect(fs.readdirSync(folder)).toEqual(names);
});
