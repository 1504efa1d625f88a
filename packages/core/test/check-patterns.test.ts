import { expect, test } from "vitest";
import type { Style } from "../src/ast/code.ts";
import type { PatternArm, Patterns } from "../src/ast/macros.ts";
import { checkPatterns } from "../src/checks/patterns.ts";
import type { Finding, Fix } from "../src/diagnostics/diagnostic.ts";
import { literal } from "../src/spaces/build.ts";
import { boolean, either, list, number, open, record, TAG, toSpace, type Type, unknown } from "./spaces.ts";

/** An arm whose pattern is written as a union, at its top or inside `wrap`. */
class Written {
  constructor(
    readonly members: Type[],
    readonly wrap?: (type: Type) => Type,
  ) {}
}

/** Arm `n` starts at offset `100 * (n + 1)`, and its alternatives at the offsets after that. */
const spanAt = (start: number) => ({ start, end: start + 1 });

function armOf(written: Type | Written, index: number): PatternArm {
  const head = spanAt(100 * (index + 1));
  const { members, wrap } = written instanceof Written ? written : new Written([]);
  const patternOf = (type: Type) => toSpace(wrap ? wrap(type) : type);
  const alternatives = members.map((member, at) => ({
    span: spanAt(head.start + at + 1),
    text: toSpace(member).spelling,
    pattern: patternOf(member),
  }));
  return {
    head,
    span: head,
    callee: { ...head, binding: "primary" },
    isStable: true,
    usesThis: false,
    mentions: () => [],
    pattern: patternOf(written instanceof Written ? either(...members) : written),
    alternatives: wrap ? [] : alternatives,
    innerUnions: wrap ? [alternatives] : [],
  };
}

function check(type: Type, arms: (Type | Written)[], { rules = [] as string[], names = [] as string[] } = {}) {
  const style = {
    quote: '"',
    semicolon: ";",
    errorClass: "Error",
    hasType: (name) => names.includes(name),
    referenceTo: ({ spelling }) =>
      names.includes(spelling.split(".")[0]) ? { text: spelling, isTypeOnly: false } : undefined,
  } as Style;
  const macro = {
    kind: "patterns",
    title: "every<T>",
    span: spanAt(0),
    head: spanAt(0),
    style,
    space: toSpace(type),
    arms: arms.map(armOf),
    when: "when",
    slot: { offset: 99, isEmpty: arms.length === 0 },
  } as Patterns;
  return checkPatterns(macro, (code) => rules.includes(code));
}

const placesOf = (findings: Finding[]) => findings.map(({ code, span }) => `${code} ${span.start}`);
const addedBy = ([{ fix }]: Finding[]) =>
  [...(fix as Fix).edits[0].text.matchAll(/when<(.*?)>\(\(\)/g)].map(([, type]) => type);

test("arms that cover the type give no finding", () => {
  expect(check(either("a", "b", "c"), [new Written(["a", "b"]), "c"])).toEqual([]);
});

test("a gap is one finding, whose fix adds an arm for each witness", () => {
  const findings = check(either("z", "a", "m"), ["a"]);
  expect(findings).toMatchObject([{ code: "missing-variant", missing: ['"z"', '"m"'] }]);
  expect(addedBy(findings)).toEqual(['"z"', '"m"']);
});

test("a fix uses a name only if the file has it", () => {
  const direction = either({ ...literal("up"), isEnumMember: true, spelling: "Dir.Up" }, null);
  expect(addedBy(check(direction, [null], { names: ["Dir"] }))).toEqual(["Dir.Up"]);
  expect(addedBy(check(direction, [null]))).toEqual(['"up"']);
  expect(addedBy(check(number, [0], { names: ["Below"] }))).toEqual(["Below<0>", 'import("everycase").Above<0>']);
});

test("each dead arm is reported, with the arms that shadow it", () => {
  const findings = check(boolean, [true, false, true, unknown]);
  expect(placesOf(findings)).toEqual(["unreachable-arm 300", "unreachable-arm 400"]);
  expect(findings[1].message).toBe("`when<unknown>` adds nothing after `when<true>` and `when<false>`");
  expect(findings[1].notes!.map(({ place }) => place!.start)).toEqual([100, 200]);
});

test.each<[string, Type, (Type | Written)[], string[]]>([
  ["that an earlier arm covers is dead", either(1, 2), [1, new Written([1, 2])], ["unreachable-arm 201"]],
  ["that an earlier one covers is dead", number, [new Written([number, 1])], ["unreachable-arm 102"]],
  ["inside a tuple is dead too", list(either(1, 2)), [list(1), new Written([1, 2], list)], ["unreachable-arm 201"]],
  ["of a dead arm is not reported again", either(1, 2), [unknown, new Written([1, 2])], ["unreachable-arm 200"]],
  ["that matches nothing is unknown at the top", 1, [new Written([1, 7])], ["unknown-variant 102"]],
  ["that matches nothing is dead further in", list(1), [new Written([1, 7], list)], ["unreachable-arm 102"]],
])("an alternative %s", (_, type, arms, places) => {
  expect(placesOf(check(type, arms))).toEqual(places);
});

test("a pattern that matches nothing is unknown, and covers nothing", () => {
  expect(placesOf(check("a", ["b"]))).toEqual(["unknown-variant 100", "missing-variant 0"]);
});

test("an open type needs a fallback, which may hide variants only while that rule is off", () => {
  expect(placesOf(check(open("a", "b"), ["a", "b"]))).toEqual(["missing-fallback 0"]);
  expect(check(open("a", "b"), ["a", unknown])).toEqual([]);
  expect(check(open("a", "b"), ["a", unknown], { rules: ["omitted-variant"] })).toMatchObject([
    { code: "omitted-variant", missing: ['"b"'] },
  ]);
});

test("an exhaustive type allows no wildcard that hides a variant", () => {
  expect(check({ ...either("a", "b"), exhaustive: TAG }, ["a", unknown])).toMatchObject([
    { code: "wildcard-arm", missing: ['"b"'], demandedByTag: true },
  ]);
});

test("a pattern names each field of an exhaustive record but its tag, at any depth", () => {
  const item = { ...record({ kind: "item", on: boolean, size: number }), exhaustive: TAG };
  expect(check(list(item), [list(record({ on: boolean }))])).toMatchObject([
    { code: "omitted-field", missing: ["size"] },
  ]);
  expect(check(list(item), [list(record({ on: boolean, size: unknown }))])).toEqual([]);
});

test("the fields of an open record are asked for only when the rule is on", () => {
  const lamp = { ...record({ on: boolean, watts: number }), open: TAG };
  const arms = [record({ on: boolean })];
  expect(check(lamp, arms)).toEqual([]);
  expect(check(lamp, arms, { rules: ["omitted-field"] })).toMatchObject([{ missing: ["watts"], demandedByTag: false }]);
});

test("a type parameter is refused, as the type and as a pattern", () => {
  const generic = { kind: "opaque", id: "T", reason: "generic", spelling: "T" } as const;
  expect(() => check(generic, [unknown])).toThrow("cannot list the values of `T`");
  expect(() => check(boolean, [generic])).toThrow("cannot list the values of `T`");
});
