// The exact types of the macros, under the strictest options, and the declarations that come of them.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { createProject } from "../support/project.ts";
import { compile, COMPILERS, tsconfigWith } from "./compilers.ts";

const TYPES = `
export type State = "solid" | "gas";
export enum Phase { Solid, Liquid }
export enum Generated { Fast = "fast", UnknownDefaultOpenApi = "11184809" }
export interface Props { label: string; /** @default "md" */ size?: "sm" | "md" | undefined; note?: string }
declare const brand: unique symbol;
export type Unrecognized<T> = T & { [brand]: "unrecognized" };
export type Id = "id" & { [brand]: "id" };
export type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;`;

/** Each expression, with its type. */
const TYPED = [
  ["exhaustiveList<State>()", "[State, ...State[]]"],
  ["exhaustiveList<never>()", "[]"],
  ["exhaustiveList<Phase>()[0]", "Phase"],
  ["exhaustiveList<0 | boolean | null | 1n | Id>()[0]", "0 | boolean | null | 1n | Id"],
  ["exhaustiveList<{ on?: boolean }>()[0]", "{ on?: boolean }"],
  ['exhaustiveList<State | "%future added value" | "%other">()[0]', "State"],
  ['exhaustiveList<State | (string & {}) | Omit<string, "solid">>()[0]', "State"],
  ["exhaustiveList<State | Unrecognized<string>>()[0]", "State"],
  ["exhaustiveList<1 | 2 | (number & {}) | Unrecognized<number>>()[0]", "1 | 2"],
  ["exhaustiveList<Generated>()[0]", "Generated.Fast"],
  ['exhaustiveList<{ id: true }, "id">([{ id: true }])[0]', "{ id: true }"],
  ["variantCount<State>()", "number"],
  ['["solid", 1].filter((value) => isVariant<State>(value))', "State[]"],
  ["every<State>({ solid: () => 1, gas: () => {} })", "unknown[]"],
  ["every<Phase, Phase>({ [Phase.Solid]: (phase) => phase }, (other) => other)", "Phase[]"],
  ['every<"a" | "%other", string>({ a: (a) => a, "%other": (other) => other }, (other) => other)', "string[]"],
  ["every<boolean, number>(when<true>(() => 1), when<false>(() => 0))", "number[]"],
  ["firstOf<State>({ solid: () => undefined, gas: (gas) => gas })", "State | undefined"],
  ['exhaustiveValue<State>(Math.random() ? "solid" : "gas")', "State"],
  [
    'mapping<State>({ s: "solid", g: "gas" })',
    "{ parse(text: string): State | undefined; format(variant: State): string }",
  ],
  ['mapping<State>({ s: "solid", g: "gas" }) satisfies Mapping<State> && 1', "number"],
  ['ensureMapping<true>((text) => text.trim() === "", [[" ", true]])', "void"],
  ['withDefaults<Props>({ label: "", size: undefined })', "Props"],
  ['withDefaults<Props, "size">({ label: "" })', 'Props & { size: "sm" | "md" }'],
  ['update(withDefaults<Props>({ label: "" }), { label: undefined })', "Props"],
];

const REFUSED = [
  'every<State, number>({ solid: () => 1, gas: () => "" })',
  "every<State>({ solid: () => 1, gas: () => 2, plasma: () => 3 })",
  "every<Phase>({ [Phase.Solid]: () => 1 })",
  'withDefaults<Props, "colour">({ label: "" })',
  'update({ size: 1 }, { size: "" })',
];

const MAIN = `
import { ensureMapping, every, exhaustiveList, exhaustiveValue, firstOf, isVariant, mapping, type Mapping } from "everycase";
import { update, variantCount, when, withDefaults } from "everycase";
import { Generated, type Id, Phase, type Props, type Same, type State, type Unrecognized } from "./types";
${TYPED.map(([code, type], index) => `export let v${index} = ${code}; true satisfies Same<typeof v${index}, ${type}>;`).join("\n")}
${REFUSED.map((code) => `// @ts-expect-error\n${code};`).join("\n")}`;

test.each(COMPILERS)("tsc %s gives each macro its type, and declares it without everycase", (_, compiler) => {
  const strictest = { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true };
  const folder = createProject({
    "types.ts": TYPES,
    "main.ts": MAIN,
    ...tsconfigWith({ ...strictest, noEmit: false, declaration: true, emitDeclarationOnly: true }, ["main.ts"]),
  });
  expect(compile(compiler, folder)).toEqual([]);
  const declarations = fs.readFileSync(path.join(folder, "main.d.ts"), "utf8");
  expect(declarations).toContain("parse(text: string): State | undefined");
  expect(declarations).not.toMatch(/everycase|macros/);
});
