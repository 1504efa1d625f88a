import { expect, test } from "vitest";
import { addCases, appendItems, entryFor, keyFor } from "../src/checks/fixes.ts";
import { literal } from "../src/spaces/build.ts";
import { CIRCLE, record, STYLE, union } from "./macro-site.ts";

const applied = (text, { edits }) =>
  edits.reduceRight((rest, { start, end, text: added }) => rest.slice(0, start) + added + rest.slice(end), text);

test("a key is escaped, in the quotes of the file", () => {
  const keys = ["plain", 1, -1, `it's "x"`, "__proto__"].map((value) =>
    keyFor(literal(value), { ...STYLE, quote: "'" }),
  );
  expect(keys).toEqual(["plain", "1", "'-1'", String.raw`'it\'s "x"'`, "['__proto__']"]);
});

test.each([
  [false, "[Dir.Up]", "Dir.Up"],
  [true, "up", '"up" as Dir.Up'],
])("an enum member, where its import being of a type is %s", (isTypeOnly, key, entry) => {
  const style = { ...STYLE, referenceTo: () => ({ text: "Dir.Up", isTypeOnly }) };
  const member = { ...literal("up"), isEnumMember: true };
  expect([keyFor(member, style), entryFor(member, style)]).toEqual([key, entry]);
});

test("an entry that needs a brand is left to the user", () => {
  const branded = { ...literal("a"), accepts: () => false };
  const marked = record({ kind: union("dot"), "__@mark@1": { space: union(true), symbolKey: "[mark]" } });
  for (const variant of [branded, record({ kind: union(branded) }), marked])
    expect(entryFor(variant, STYLE)).toBeUndefined();
});

test("an object is written only if it has one value", () => {
  expect(entryFor(record({ kind: union("dot"), "a-b": union(1) }), STYLE)).toBe('{ kind: "dot", "a-b": 1 }');
  expect(entryFor(CIRCLE, STYLE)).toBeUndefined();
});

test.each([
  ["[]", { offset: 1, isEmpty: true }, "[b, c]"],
  ["[a]", { offset: 2 }, "[a, b, c]"],
  ["[\n a,\n]", { offset: 4, lines: { offset: 5, hasComma: true, lineStart: "\n " } }, "[\n a,\n b,\n c,\n]"],
  ["[\n a // A\n]", { offset: 4, lines: { offset: 9, hasComma: false, lineStart: "\n " } }, "[\n a, // A\n b,\n c\n]"],
])("items are added to %j in its layout", (text, slot, result) => {
  expect(applied(text, appendItems("Add", slot, ["b", "c"]))).toBe(result);
});

test("a new case throws, and one that has no label is left to the user", () => {
  const slot = { offset: 1, caseStart: " ", bodyStart: " ", semicolon: ";", end: " " };
  const fix = addCases(slot, [literal("a"), CIRCLE], STYLE);
  expect(applied("{}", fix)).toBe('{ case "a": throw new Error("not implemented"); }');
  expect(addCases(slot, [CIRCLE], STYLE)).toBeUndefined();
});
