import { describe, expect, test } from "vitest";
import { cover } from "../src/coverage/cover.ts";
import { hiddenByFallbacks } from "../src/coverage/mentions.ts";
import { matchesNothing } from "../src/coverage/pattern.ts";
import { withoutRedundantWitnesses } from "../src/coverage/redundancy.ts";
import { resolvePattern, UnreadableType } from "../src/coverage/resolve.ts";
import { Budget, LimitExceeded, MAX_MISSING, MAX_STEPS } from "../src/limits.ts";
import { literal, range } from "../src/spaces/build.ts";
import { nextAfter } from "../src/spaces/intervals.ts";
import {
  array,
  boolean,
  either,
  list,
  never,
  number,
  open,
  record,
  string,
  TAG,
  toSpace,
  type Type,
  unknown,
} from "./spaces.ts";

function resolve(type: Type, arms: Type[]) {
  const space = toSpace(type);
  return { space, patterns: arms.map((arm) => resolvePattern(toSpace(arm), space, new Budget())) };
}

function coverageOf(type: Type, arms: Type[]) {
  const { space, patterns } = resolve(type, arms);
  return cover(space, patterns);
}

const below = (to: number) => range(-Infinity, to);
const atLeast = (from: number) => range(from, Infinity);
const anyArray = array([], boolean);

describe("witnesses", () => {
  const CASES: [title: string, type: Type, arms: Type[], witnesses: string[]][] = [
    ["come in written order", either("z", "a", "m"), ["a"], ['"z"', '"m"']],
    ["are all variants where there is no arm", either(2, null), [], ["2", "null"]],
    ["are none for never", never, [], []],
    ["are none behind a wildcard", either("a", string), [unknown], []],
    [
      "name a combination",
      list(either("r", "w"), boolean),
      [list("r", boolean), list(unknown, true)],
      ['["w", false]'],
    ],
    [
      "keep the tag of an object, and drop the fields that no arm tests",
      either(record({ kind: "a", on: boolean, text: string }), record({ kind: "b", text: string })),
      [record({ kind: "a", on: true })],
      ['{ kind: "a"; on: false }', '{ kind: "b" }'],
    ],
    ["remain after any number of literals", string, ["a", "b"], ["string"]],
    [
      "put a named string before the others",
      list(string, boolean),
      [list("a", true)],
      ['["a", false]', "[string, boolean]"],
    ],
    ["leave out a variant that has no values", either("a", record({ data: never })), ["a"], []],
    [
      "leave out such a variant where an arm names it",
      list(either("a", record({ data: never })), boolean),
      [list(record({}), true), list("a", unknown)],
      [],
    ],
    ["leave out a hidden variant", either("a", { ...literal("b"), isHidden: true }), ["a"], []],
    ["lie between ranges", number, [below(0), atLeast(10)], ["Between<0, 10>"]],
    ["leave out a number that is named", number, [0, 1], ["Below<0>", "Above<0> & Below<1>", "Above<1>"]],
    ["can be one number", number, [below(0), atLeast(nextAfter(0))], ["0"]],
    ["take in the bound that a range leaves out", number, [atLeast(nextAfter(-1.5))], ["AtMost<-1.5>"]],
    ["are the literals outside a range", either(1, 2, 3), [range(1, 3)], ["3"]],
    ["have a rest for any longer", anyArray, [list(unknown)], ["[]", "[boolean, boolean, ...unknown[]]"]],
    ["name the last element", anyArray, [list(), array([], unknown, [true])], ["[...unknown[], false]"]],
    [
      "see that the first and the last element can be one",
      anyArray,
      [list(), array([true], unknown), array([], unknown, [true]), array([unknown], unknown, [false])],
      ["[false]"],
    ],
    ["are none for an array of never that is empty", array([], never), [list()], []],
    [
      "are none where the type has a fixed end",
      array([], string, [boolean]),
      [true, false].map((end) => array([], string, [end])),
      [],
    ],
  ];

  test.each(CASES)("%s", (_, type, arms, witnesses) => {
    const { isExhaustive, gaps } = coverageOf(type, arms);
    expect(gaps.witnesses.map(({ spelling }) => spelling)).toEqual(witnesses);
    expect(isExhaustive).toBe(witnesses.length === 0);
  });

  test.each(CASES)("close the gap as arms: %s", (_, type, arms) => {
    const pasted = coverageOf(type, [...arms, ...coverageOf(type, arms).gaps.witnesses.map(({ pattern }) => pattern)]);
    expect([pasted.isExhaustive, [...pasted.shadowed]]).toEqual([true, []]);
  });

  test("arrays of each variant alone do not cover mixed ones", () => {
    expect(coverageOf(anyArray, [array([], true), array([], false)]).isExhaustive).toBe(false);
  });

  test("one that an earlier one includes is dropped", () => {
    const { space, patterns } = resolve(either("a", "b"), []);
    const { gaps } = cover(space, patterns);
    const repeated = { ...gaps, witnesses: [...gaps.witnesses, gaps.witnesses[0]], total: 3 };
    expect(withoutRedundantWitnesses(space, patterns, repeated)).toMatchObject({ witnesses: gaps.witnesses, total: 2 });
  });

  test("past the most that are listed, they are still counted", () => {
    const { gaps } = coverageOf(either(...Array(MAX_MISSING + 5).keys()), [0]);
    expect([gaps.witnesses.length, gaps.total]).toEqual([MAX_MISSING, MAX_MISSING + 4]);
  });
});

describe("dead arms", () => {
  test.each<[string, Type, Type[], Record<number, number[]>]>([
    ["are none among arms that only overlap", either(1, 2, 3), [either(1, 2), either(2, 3)], {}],
    ["are each found", either(1, 2), [unknown, 1, 2], { 1: [0], 2: [0] }],
    ["name all that shadow them together", either(1, 2, 3), [1, 3, 2, either(1, 2)], { 3: [0, 2] }],
    ["include a wildcard after each variant", boolean, [true, false, unknown], { 2: [0, 1] }],
    ["include a number in a range", number, [range(0, 2), 1, 2], { 1: [0] }],
    ["include an array that ends as an earlier one", anyArray, [array([], unknown, [true]), list(true)], { 1: [0] }],
    [
      "include a narrower rest",
      array([], either(1, 2, 3)),
      [array([], either(1, 2)), array([], 2), array([], either(2, 3))],
      { 1: [0] },
    ],
    ["do not include the fallback of an open type", open("a"), ["a", unknown], {}],
  ])("%s", (_, type, arms, shadowed) => {
    expect(Object.fromEntries(coverageOf(type, arms).shadowed)).toEqual(shadowed);
  });
});

describe("open types", () => {
  const dish = open("pizza", "tacos");
  const visit = open(record({ kind: "seat" }), record({ kind: "delivery" }));

  test.each<[string, Type, Type[], boolean]>([
    ["the known variants", dish, ["pizza", "tacos"], false],
    ["the known variants inside a tuple", list(dish), [list(either("pizza", "tacos"))], false],
    ["a list of the known tags", visit, [record({ kind: either("seat", "delivery") })], false],
    ["any string", dish, [string], true],
    ["any tag", visit, [record({ kind: string })], true],
  ])("%s", (_, type, arms, isCovered) => {
    const { isExhaustive, gaps } = coverageOf(type, arms);
    expect([isExhaustive, gaps.witnesses, gaps.openSpaces.length]).toEqual([isCovered, [], isCovered ? 0 : 1]);
  });

  test("patterns on fields exhaust an open record, and constants do not", () => {
    const lamp = { ...record({ on: boolean }), open: TAG };
    const patterns = [record({ on: true }), record({ on: false })];
    const constants = patterns.map((pattern, index) => ({ ...pattern, constant: `LAMP_${index}` }));
    expect(coverageOf(lamp, patterns).isExhaustive).toBe(true);
    expect(coverageOf(lamp, constants).gaps.openSpaces).toMatchObject([{ open: TAG }]);
  });
});

test.each<[string, Type, Type[], string[]]>([
  ["at the top", either("a", "b", "c"), ["b", unknown], ['"a" "c"']],
  ["in a field", record({ mode: either("a", "b") }), [record({ mode: "a" }), unknown], ['"b"']],
  ["nowhere, if there is none", either("a", "b"), ["a"], []],
  ["nowhere in a field that no arm tests", record({ mode: either("a", "b") }), [unknown], []],
])("a fallback hides variants %s", (_, type, arms, hidden) => {
  const { space, patterns } = resolve(type, arms);
  const found = hiddenByFallbacks(space, patterns, () => true);
  expect(found.map(({ variants }) => variants.map(({ spelling }) => spelling).join(" "))).toEqual(hidden);
});

test.each<[string, Type, Type]>([
  ["another literal", either("a", "b"), "c"],
  ["a field of another value", record({ kind: "a" }), record({ kind: "b" })],
  ["another length", list(boolean), list(unknown, unknown)],
  ["a range beside the literals", either(1, 2), atLeast(3)],
])("%s matches nothing", (_, type, arm) => {
  expect(matchesNothing(resolve(type, [arm]).patterns[0])).toBe(true);
});

test("a part that could not be read is refused only where a pattern reaches it", () => {
  const type = record({ on: boolean, data: { kind: "opaque", id: "lost", reason: "unresolved", spelling: "Lost" } });
  expect(coverageOf(type, [record({ on: boolean })]).isExhaustive).toBe(true);
  expect(() => coverageOf(type, [record({ data: "a" })])).toThrow(UnreadableType);
});

test("the product of a wide record's fields is never built", () => {
  const names = Array.from({ length: 60 }, (_, index) => `f${index}`);
  const type = record(Object.fromEntries(names.map((name) => [name, boolean])));
  const arms = names.map((name) => record({ [name]: true }));
  expect(coverageOf(type, arms).gaps.total).toBe(1);
});

test("the search stops when its budget is spent", () => {
  const { space, patterns } = resolve(boolean, [true]);
  const budget = new Budget();
  budget.spend(MAX_STEPS);
  expect(() => cover(space, patterns, budget)).toThrow(LimitExceeded);
});
