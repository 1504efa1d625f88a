// The checks of the macros that name or sample each variant.
import { describe, expect, test } from "vitest";
import { checkEnsureMapping, checkEnsureReached } from "../src/checks/ensure.ts";
import { checkMapping, checkWrittenList } from "../src/checks/entries.ts";
import { checkInjectedList } from "../src/checks/injected-list.ts";
import { checkKeyed } from "../src/checks/keyed.ts";
import { firstOfEach } from "../src/checks/reporting.ts";
import { checkReturnType } from "../src/checks/unused-return-variant.ts";
import { LimitExceeded } from "../src/limits.ts";
import { literal, tuple } from "../src/spaces/build.ts";
import { findingsOf, open, OPEN_TAG, PLACE, record, SHAPE, Site, STRING, union } from "./macro-site.ts";

const STATE = union("solid", "liquid", "gas");
const FLAG = union(true, false);
const addedBy = ({ fix }) => fix.edits.map(({ text }) => text).join("");

describe("every", () => {
  function check(space, keys, { hasRest, on = [], mentions } = {}) {
    const site = new Site();
    const arms = keys.flatMap((key) => site.arms({ [key]: "f" }, { mentions: () => mentions?.[key] }));
    return checkKeyed(site.macro({ space, arms, rest: hasRest && site.arm("f") }), (code) => on.includes(code));
  }

  test.each([
    [STATE, ["gas", "solid", "liquid"], {}, []],
    [STATE, ["liquid"], {}, ['missing-variant "solid" "gas"']],
    [union("a"), ["a", "b", "a"], {}, ["unknown-variant", "duplicate-variant"]],
    [union(1, "1"), ["1"], {}, ['invalid-macro: the key `1` could mean 1 or "1"']],
    [union(STRING), [], {}, ["not-enumerable: `macro<T>` cannot list the values of `string`"]],
    [STATE, ["gas"], { hasRest: true }, []],
    [STATE, ["gas", "solid"], { hasRest: true, on: ["wildcard-arm"] }, ['wildcard-arm "liquid"']],
    [{ ...union(1, 2), exhaustive: OPEN_TAG }, ["1"], { hasRest: true }, ["wildcard-arm 2"]],
    [union("a"), ["a"], { hasRest: true }, ["redundant-fallback"]],
    [open("a"), ["a"], {}, ["missing-fallback"]],
    [open("a"), ["a"], { hasRest: true, on: ["omitted-variant"] }, []],
    [open("a", "b"), ["a"], { hasRest: true, on: ["omitted-variant"] }, ['omitted-variant "b"']],
  ])("$spelling with %j and %j", (space, keys, options, found) => {
    expect(findingsOf(() => check(space, keys, options))).toEqual(found);
  });

  test("a slip is named, and the fix adds the arm", () => {
    const [unknown, missing] = check(union("solid", "a-b"), ["soild"]);
    expect(unknown.help).toBe("did you mean `solid`?");
    expect(addedBy(missing)).toMatch(/^, solid: \(\) => { throw .* }, "a-b": \(\) => { throw .* }$/);
  });

  test("an arm that mentions only another variant is mismatched", () => {
    const using = (...values) => ({
      on: ["mismatched-arm"],
      mentions: { down: values.map((value) => ({ span: PLACE, id: literal(value).id })) },
    });
    const found = (options) => findingsOf(() => check(union("up", "down"), ["up", "down"], options));
    expect([using("up"), using("up", "down"), using("left")].map(found)).toEqual([["mismatched-arm"], [], []]);
  });
});

describe("a written list", () => {
  function check(space, values) {
    const site = new Site();
    return checkWrittenList(site.macro({ space, entries: values.map((value) => site.value(value)) }));
  }
  const pairs = union(tuple([FLAG, FLAG]));
  const switches = union(record({ on: FLAG }), null);

  test.each([
    [STATE, ["gas", "liquid", "solid"], []],
    [STATE, ["gas", "gas", "steam", "solid"], ["unknown-variant", 'missing-variant "liquid"', "duplicate-variant"]],
    [SHAPE, [{ kind: "circle", radius: 1 }], ['missing-variant { kind: "square" }']],
    [
      pairs,
      [
        [true, true],
        [true, false],
        [false, true],
      ],
      ["missing-variant [false, false]"],
    ],
    [switches, [null, { on: true }], []],
    [switches, [{ on: false }, null, { on: true }], []],
    [switches, [{ on: false }, { on: true }], ["missing-variant null"]],
    [switches, [{ on: false }, { on: true }, null, null], ["duplicate-variant"]],
  ])("$spelling with %j", (space, values, found) => {
    expect(findingsOf(() => check(space, values))).toEqual(found);
  });

  test("the fix writes out what is missing, but makes up no data", () => {
    expect(
      addedBy(
        check(pairs, [
          [true, true],
          [true, false],
        ])[0],
      ),
    ).toBe(", [false, true], [false, false]");
    expect(check(SHAPE, [{ kind: "circle", radius: 1 }])[0].fix).toBeUndefined();
  });

  test("an entry that may be several variants is refused", () => {
    const site = new Site();
    const macro = site.macro({ space: STATE, entries: [site.value(0, "state", STATE)] });
    expect(() => checkWrittenList(macro)).toThrow("cannot tell which variant `state` is");
  });
});

describe("an injected list", () => {
  const check = (...members) => checkInjectedList(new Site().macro({ space: union(...members) }));
  const digits = (length) => tuple(Array.from({ length }, () => union(0, 1, 2, 3, 4, 5, 6, 7, 8, 9)));

  test("holds 100,000 values and no more", () => {
    expect(check(digits(5))).toEqual([]);
    expect(() => check(digits(5), null)).toThrow(LimitExceeded);
  });

  test("refuses a type that holds itself, or has an endless part", () => {
    const link = record({ next: union(null) });
    link.fields.get("next").space = union(null, link);
    expect(() => check(Object.defineProperty(link, "spelling", { value: "Link" }))).toThrow("values of `Link`");
    expect(() => check(record({ name: union(STRING) }))).toThrow("values of `string`");
  });

  test("cannot create another package's open object", () => {
    expect(findingsOf(() => check(record({ on: FLAG }, { open: OPEN_TAG })))).toEqual(["foreign-construction"]);
  });
});

test("a mapping needs a text for each variant, and each text once", () => {
  const site = new Site();
  const entries = ["solid", "gas", "gas"].map((value) => ({ ...site.value(value), key: value[0], keySpan: PLACE }));
  expect(findingsOf(() => checkMapping(site.macro({ space: STATE, entries })))).toEqual([
    'missing-variant "liquid"',
    "duplicate-variant",
  ]);
});

describe("the macros for tests", () => {
  test("two pairs may expect one variant, and each needs one", () => {
    const site = new Site();
    const expected = ["gas", "gas", "solid"].map((value) => site.value(value));
    expect(findingsOf(() => checkEnsureMapping(site.macro({ space: STATE, expected })))).toEqual([
      'missing-variant "liquid"',
    ]);
  });

  test("with options, what is missing fails ensureMapping at once, and ensureReached when it runs", () => {
    const site = new Site();
    const options = { space: STATE, ignore: union("gas"), depth: 8, exits: [], settle: (read) => read() };
    const macro = site.macro({ outputs: site.macro({ ...options, subject: "it", verb: "produce" }) });
    expect(findingsOf(() => checkEnsureMapping(macro))).toEqual(['missing-variant "solid" "liquid"']);
    expect(checkEnsureReached(macro)).toEqual([]);
  });
});

test("further findings of one rule become notes on the first", () => {
  const finding = (code, message) => ({ code, span: PLACE, message });
  const found = firstOfEach([
    finding("unknown-variant", "a"),
    finding("missing-variant", "b"),
    finding("unknown-variant", "c"),
  ]);
  expect(found.map(({ message, notes }) => [message, notes?.[0].message])).toEqual([
    ["a", "also: c, at"],
    ["b", undefined],
  ]);
});

describe("a declared return type", () => {
  function check(space, returned) {
    const flow = () => [{ kind: "typed", id: "exit", at: PLACE, space: returned }];
    const fn = { name: "f", returnType: PLACE, space, exits: [{ span: PLACE, flow }], settle: (read) => read() };
    return findingsOf(() => checkReturnType(fn));
  }

  test.each([
    ["a variant that is never returned", STATE, union("gas", "solid"), ['unused-return-variant "liquid"']],
    ["each variant", STATE, STATE, []],
    ["half of boolean", union(true, false, null), union(true, null), []],
    ["a function that only throws", STATE, union(), []],
  ])("%s", (_, space, returned, found) => expect(check(space, returned)).toEqual(found));
});
