import fs from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { writeProject } from "../support/project.ts";
import { everycase } from "./support.ts";

const OPEN = "/** @nonExhaustive */";
const DEFAULTS = "/** @nonExhaustive defaults */";

/** Both versions of a module, where «old¦new» differs, and then the changes. `?` stands for "not compared". */
const CASES: Record<string, string[]> = {
  "a closed union grows": [`export type T = "a"«¦ | "b"»`, `major T: variant "b" added`],
  "an open union grows": [`${OPEN} export type T = "a"«¦ | "b"»`, `minor T: variant "b" added`],
  "a new variant lacks a field that the others share": [
    `${OPEN} export type T = { k: "a"; id: 1 } | { k: "b"; id: 1; b: 1 }«¦ | { k: "c" } | { k: "d"; id?: 1 } | { k: "e"; id: 1 } | "f"»`,
    'major T: variant "f" added',
    'major T: variant { k: "c" } added',
    'major T: variant { k: "d" } added',
    'minor T: variant { k: "e" } added',
  ],
  "an open union shrinks": [`${OPEN} export type T = "a" | "b"« | "c"¦»`, `major T: variant "c" removed`],
  "an open union becomes nullable": [`${OPEN} export type T = "a" | "b"«¦ | null»`, "major T: variant null added"],
  "the tag is added with a variant": [
    `«¦${OPEN}» export type T = 1 | 2«¦ | 3»`,
    "major T: `@nonExhaustive` added",
    "major T: variant 3 added",
  ],
  "the tag is removed": [`«${OPEN}¦» export interface T { a: 1 }`, "minor T: `@nonExhaustive` removed"],
  "the tag is added to an alias of an object": [
    `«¦${OPEN}» export type T = { kind: "a" }`,
    "major T: `@nonExhaustive` added",
  ],
  "a marker opens a union": [`export type T = "a" | (string & {})«¦ | "b"»`, `minor T: variant "b" added`],
  "a marker opens an enum": [`export enum T { A = 0,«¦ B = 1,» UNRECOGNIZED = -1 }`, "minor T: variant T.B added"],
  "the other typename opens a union of objects": [
    `export type T = { __typename: "A" }«¦ | { __typename: "B" }» | { __typename: "%other" }`,
    `minor T: variant { __typename: "B" } added`,
  ],
  "the other value opens a union": [`export type T = "a"«¦ | "b"» | "%other"`, `minor T: variant "b" added`],
  "an unrecognized brand opens a union": [
    `declare const brand: unique symbol; type Unrecognized<V> = V & { [brand]: "unrecognized" };
     export type T = "a"«¦ | "b"» | Unrecognized<string>`,
    `minor T: variant "b" added`,
  ],
  "UnknownEnum opens an enum after NonNullable": [
    `type UnknownEnum = number & { __unknown: true }; declare enum E { A = 0, B = 1«¦, C = 2» }
     export type T = NonNullable<E | UnknownEnum | undefined>`,
    "minor T: variant E.C added",
  ],
  "the unknown default opens an enum and a constant object": [
    `export declare enum T { A = "a",«¦ B = "b",» UnknownDefaultOpenApi = "11184809" }
     declare const values: { A: "a";«¦ B: "b";» UnknownDefaultOpenApi: "11184809" };
     export type U = (typeof values)[keyof typeof values]`,
    "minor T: variant T.B added",
    `minor U: variant "b" added`,
  ],
  "a look-alike in an exhaustive type opens nothing": [
    `/** @exhaustive */ export enum T { A = 0,«¦ B = 1,» UNRECOGNIZED = -1 }`,
    "major T: variant T.B added",
  ],
  "a marker says nothing of objects": [`export type T = "a" | (string & {})«¦ | Date»`, "major T: variant Date added"],
  "a string gets known values": [`export type T = «string¦"a" | (string & {})»`, `minor T: variant "a" added`],
  "hidden variants and fields come and go": [
    `${OPEN} export type T = "a" | "b" | /** @internal */ «"x"¦"y"»;
     export type M = "a" | /** @experimental */ «"x"¦"y"» | (string & {});
     ${OPEN} export interface I { a: 1; /** @internal */ «x¦y»: 1 }`,
  ],
  "order and private names change": [
    `«type A = "x" | "y"; interface P { a: A; b: 1 }¦type B = "y" | "x"; interface Q { b: 1; a: B }»
     type «Id¦Key» = string & { brand: "id" };
     export interface T<«V¦W»> { part: «P¦Q»; id: «Id¦Key»; value: «V¦W» }`,
  ],
  "enum members": [
    `export declare enum T { A = 1, B = «2¦5», «C = 3¦D = 4, Alias = 1» }`,
    "major T: the value of T.B changed",
    "major T: variant T.C removed",
    "major T: variant T.D added",
    "minor T: member T.Alias added",
  ],
  "an enum of computed members": [`export declare enum T { A«¦, B» }`, "major T: variant T.B added"],
  "literals become an enum": [
    `export «type T = "a" | "b"¦declare enum T { A = "a", B = "b" }»`,
    `major T: type changed from "a" | "b" to T.A | T.B`,
    "minor T: now also exported as a value",
  ],
  "fields of a closed object": [
    `export interface T { «gone: 1¦needed: 1; extra?: 1»; loose«¦?»: 1; tight«?¦»: 1; count: «string¦boolean» }`,
    "major T: field `gone` removed",
    "major T: field `loose` became optional",
    "major T: field `tight` became required",
    "major T: in `count`, type changed from string to boolean",
    "major T: required field `needed` added",
    "minor T: optional field `extra` added",
  ],
  "fields of an open object and its heir": [
    `${OPEN} export interface T { a: 1«¦; b: 1» } export interface U extends T { c: 1 }`,
    "minor T: required field `b` added",
    "minor U: required field `b` added",
  ],
  "the promise of defaults": [
    `${DEFAULTS} export interface T { «/** @default 1 */¦» a: number«¦; /** @default 2 */ b: number; c: number» }`,
    "major T: field `a` lost its `@default`",
    "major T: required field `c` added",
    "minor T: required field `b` added",
  ],
  "variants that carry data": [
    `${OPEN} export type T = { kind: "a"; x: 1«¦; y: 1» } | { kind: "b"«; z: 1¦» }«¦ | { kind: "c" }»`,
    'major T: in `({ kind: "a" })`, required field `y` added',
    'major T: in `({ kind: "b" })`, field `z` removed',
    'minor T: variant { kind: "c" } added',
  ],
  "an exported variant is reported once, by its name": [
    `${OPEN} export interface A { kind: "a"«¦; x: 1» } export type T = A | { kind: "b" }; export interface U { t: T }`,
    "minor A: required field `x` added",
  ],
  "an exported union is reported once, by its name": [
    `export type T = "a" | "b"«¦ | "c"»; export interface U { t?: T | null; list: T[] }`,
    `major T: variant "c" added`,
  ],
  "a private open union in a field": [
    `${OPEN} type K = "a"«¦ | "b"»; export interface T { k: K; list: K[] }`,
    'minor T: in `k`, variant "b" added',
    'minor T: in `list[]`, variant "b" added',
  ],
  "variants without a discriminant": [
    `export type T = { a: 1; b: 1«¦; c?: 1» } | { x: 1 }« | { y: 1 }¦»`,
    "major T: variant { y: 1 } removed",
    "minor T: in `({ a: 1; b: 1; c: undefined | 1 })`, optional field `c` added",
  ],
  "arrays, tuples, maps and records": [
    `type K = «1¦2»; export interface T { a: K[]; b: K[]; c: [0, K]; d: Map<string, K>; e: Record<string, K> }`,
    ...["a[]", "b[]", "c[1]", "d<1>", "e[string]"].map((path) => `major T: in \`${path}\`, type changed from 1 to 2`),
  ],
  classes: [
    `export declare class A { a: 1; «¦b: 1; run(): void; static make(): A» }
     export declare class B { private «x¦y»; «¦b: 1» }
     export declare abstract class C { protected x; «¦abstract run(): void» }`,
    "major A: required field `b` added",
    "major C: method `run` added",
    "minor A: method `run` added",
    "minor B: required field `b` added",
  ],
  "namespaces and computed types": [
    `declare const kinds: readonly ["a"«¦, "b"»]; export declare namespace N.M { type T = (typeof kinds)[number]; «type Old = 1¦const fresh: 1» }`,
    "major N.M.Old: export removed",
    `major N.M.T: variant "b" added`,
    "minor N.M.fresh: export added",
  ],
  "a recursive type": [
    `export type T = null | T[] | { [key: string]: T }«¦ | number»`,
    "major T: variant number added",
  ],
  "a generic that nests without end": [
    `export interface T<V> { next: T<V[]>«¦; extra?: 1» }`,
    "minor T: optional field `extra` added",
    "? T",
  ],
  "an exported generic is reported once, by its name": [
    `export interface Page<V> { items: V[]«¦; more?: 1» } export interface T { a: Page<1>; b: Page<«2¦3»> }`,
    "major T: in `b.items[]`, type changed from 2 to 3",
    "minor Page: optional field `more` added",
  ],
  "a conditional type": [
    `export type T<V> = V extends 1 ? 1 : «2¦3»; export type Same<V> = V extends 1 ? 1 : 2`,
    "? T",
  ],
  "a dependency that is not installed": [
    `import type { Base } from "absent"; export { Passed } from "absent"; export interface T extends Base {} export type U = Base | «1¦2»`,
    "? Passed",
    "? T",
    "? U",
  ],
};

const cases = Object.entries(CASES).map(([name, [source, ...expected]], index) => ({
  name,
  source,
  expected,
  entry: `./m${index}`,
}));
const folders: string[] = [];
let result;

beforeAll(() => {
  for (const side of ["$1", "$2"]) {
    const files = cases.map(({ entry, source }) => [
      `${entry}.d.ts`,
      `${source.replace(/«([^¦]*)¦([^»]*)»/g, side)}\nexport {};`,
    ]);
    const manifest = { name: "library", version: "1.0.0", exports: { "./*": "./*.js" } };
    folders.push(writeProject({ ...Object.fromEntries(files), "package.json": JSON.stringify(manifest) }));
  }
  result = JSON.parse(everycase(folders[0], "semver", ...folders, "--format", "json").stdout);
});
afterAll(() => folders.forEach((folder) => fs.rmSync(folder, { recursive: true })));

test.for(cases)("$name", ({ entry, expected }) => {
  const own = (list) => list.filter((item) => item.entry === entry);
  expect([
    ...own(result.changes).map(({ bump, type, change }) => `${bump} ${type}: ${change}`),
    ...own(result.unchecked).map(({ type }) => `? ${type}`),
  ]).toEqual(expected);
});
