// The checks of output coverage, on values and spaces that are built by hand.
import { describe, expect, test } from "vitest";
import { checkOutputs } from "../src/checks/outputs.ts";
import { Solver } from "../src/frontend/flow/solver.ts";
import { everyDemand } from "../src/outputs/demands.ts";
import { matchesOf, matchesWithin } from "../src/outputs/match.ts";
import { anything, constant, doubted, keepVariants, partOf, soleValue, typed } from "../src/outputs/values.ts";
import { literal, object, spaceOf, tuple } from "../src/spaces/build.ts";

const source = { fileName: "main.ts", text: "read(text)" };
const at = { source, start: 0, end: source.text.length };
const literals = (...values) => spaceOf(...values.map((value) => literal(value)));
const record = (fields) => object(Object.entries(fields));

let made = 0;
const is = (value) => constant(value, at);
const objectOf = (fields) => ({
  kind: "object",
  id: `object ${made++}`,
  at,
  names: () => Object.keys(fields),
  field: (name) => (name === undefined ? Object.values(fields).flat() : (fields[name] ?? [is(undefined)])),
});
const listOf = (items, rest?) => ({
  kind: "list",
  id: `list ${made++}`,
  at,
  collection: "array",
  shape: () => ({ items: items.map((item) => () => [item]), rest: rest && (() => rest) }),
});
const ESCAPE = anything(at, "escaped");

const ABC = literals("a", "b", "c");
const OK = record({ ok: literals(true), value: ABC });
const FAILED = record({ ok: literals(false) });
const RESULT = spaceOf(OK, FAILED);
const ok = (...values) => objectOf({ ok: [is(true)], value: values });
const failed = () => objectOf({ ok: [is(false)] });

/** Each value leaves by an exit of its own. */
const macroOf = (space, values, options = {}) => ({
  kind: "outputs",
  fileName: source.fileName,
  title: "exhaustiveReturn",
  head: { start: 0, end: 1 },
  subject: "`parse`",
  verb: "return",
  depth: 64,
  space,
  exits: values.map((value, index) => ({ span: { start: index, end: index + 1 }, flow: () => [value] })),
  isStandard: () => false,
  settle: (read) => read(),
  ...options,
});
const check = (space, values, options = {}, isOn = () => false) =>
  checkOutputs(macroOf(space, values, options), isOn).map(({ message }) => message);
const without = (excluded) => ({ exclude: excluded, ignore: spaceOf(...ABC.members) });

describe("what is seen", () => {
  test("a variant that nothing brings is never returned", () => {
    expect(check(ABC, [is("a"), is("b")])).toEqual(['`parse` never returns "c"']);
    expect(check(ABC, [is("a"), typed(literals("b", "c"), at)])).toEqual([]);
  });

  test("an opaque value proves a variant only if it can be no other", () => {
    expect(check(ABC, [is("a"), is("b"), typed(literals("c"), at, "call")])).toEqual([]);
    expect(check(ABC, [is("a"), typed(literals("b", "c"), at, "call")])).toEqual([
      '`parse` cannot be shown to return "b" and "c": the call `read(text)` is opaque',
    ]);
  });

  test("a value in doubt proves nothing, nor does what it holds", () => {
    expect(check(ABC, [is("a"), is("b"), ...doubted([is("c")], ESCAPE)])).toEqual([
      expect.stringContaining('cannot be shown to return "c"'),
    ]);
    expect(check(RESULT, [ok(is("a"), is("b")), failed(), ...doubted([ok(is("c"))], ESCAPE)])).toEqual([
      expect.stringContaining('cannot be shown to return { ok: true; value: "c" }'),
    ]);
  });

  test("the tags of an opaque union are no proof under `of`", () => {
    const tokens = spaceOf(record({ kind: literals("a") }), record({ kind: literals("b") }));
    expect(check(tokens, [typed(tokens, at, "call")], { of: literals("a", "b") })).toEqual([
      expect.stringContaining("cannot be shown"),
    ]);
  });

  test("variants are demanded inside fields and elements, down to `depth`", () => {
    expect(check(RESULT, [ok(is("a")), ok(is("b")), failed()])).toEqual([
      '`parse` never returns { ok: true; value: "c" }',
    ]);
    expect(check(RESULT, [ok(is("a")), failed()], { depth: 1 })).toEqual([]);
    expect(check(spaceOf(tuple([], ABC)), [listOf([is("a")], [is("c")])])).toEqual(['`parse` never returns ["b"]']);
  });

  test("a second place for one variant is reported on request", () => {
    const elsewhere = constant("a", { ...at, start: 1 });
    expect(check(literals("a", "b"), [is("a"), elsewhere, is("b")], {}, () => true)).toEqual([
      '`parse` returns "a" from two places',
    ]);
  });
});

describe("what may be", () => {
  test("`exclude` holds only if no value can be the variant", () => {
    const options = without(literals("c"));
    expect(check(ABC, [is("a"), typed(literals("a", "b"), at, "cast")], options)).toEqual([]);
    expect(check(ABC, [is("c")], options)).toEqual(['`parse` can return "c", which is excluded']);
    for (const value of [typed(ABC, at, "call"), anything(at, "call"), ...doubted([is("c")], ESCAPE)])
      expect(check(ABC, [value], options)).toEqual([expect.stringContaining('may return "c"')]);
  });

  test("something unknown may hold the variant at any depth", () => {
    const options = { exclude: literals("c"), ignore: spaceOf(OK, FAILED) };
    expect(check(RESULT, [ok(is("a")), failed()], options)).toEqual([]);
    expect(check(RESULT, [anything(at, "call")], options)).toEqual([expect.stringContaining('may return "c"')]);
  });

  test("a value that was seen is named before one in doubt", () => {
    const value = ok(...doubted([is("c")], ESCAPE), is("c"));
    expect(check(RESULT, [value], { exclude: literals("c"), ignore: spaceOf(OK, FAILED) })).toEqual([
      '`parse` can return "c", which is excluded',
    ]);
  });

  test("a value that fits no variant may be any that has no tag", () => {
    const iterator = { ...record({ next: ABC }), form: "builtin" };
    const space = spaceOf(iterator, FAILED);
    const value = objectOf({ next: [is("a")] });
    expect(matchesOf(value, space)).toEqual([]);
    expect(matchesWithin(value, space).map(({ variant, doubt }) => [variant, Boolean(doubt)])).toEqual([
      [iterator, true],
    ]);
  });
});

describe("demands", () => {
  const demanded = (space, options = {}) => everyDemand(macroOf(space, [], options)).map(({ spelling }) => spelling);

  test("a flag is one demand, and a waived variant none", () => {
    expect(demanded(spaceOf(record({ flag: literals(true, false, null) })))).toEqual([
      "{ flag: true | false | null }",
      "{ flag: boolean }",
      "{ flag: null }",
    ]);
    expect(demanded(ABC, { ignore: literals("a"), exclude: literals("b") })).toEqual(['"c"']);
  });

  test("what a class inherits from a built-in one is not demanded", () => {
    const error = { ...record({ stack: literals("text", undefined), code: literals(1, 2) }), form: "class" };
    expect(demanded(spaceOf(error), { isStandard: ({ name }) => name === "stack" }).slice(1)).toEqual([
      "{ code: 1 }",
      "{ code: 2 }",
    ]);
  });

  test("an option that names no variant is reported", () => {
    expect(check(ABC, [typed(ABC, at)], { ignore: literals("z") })).toEqual([
      expect.stringContaining('`ignore` names "z"'),
    ]);
  });
});

describe("values", () => {
  test("a part that cannot be told is unknown, and not absent", () => {
    expect(partOf(listOf([]), "length")).toMatchObject([{ opacity: "expression" }]);
    expect(soleValue(partOf(listOf([is("a")]), "1"))).toMatchObject({ value: undefined });
  });

  test("narrowing keeps a doubt", () => {
    const [value] = doubted([typed(ABC, at)], ESCAPE);
    expect(keepVariants(value, ({ spelling }) => spelling === '"a"')).toMatchObject([
      { doubt: ESCAPE, space: { spelling: '"a"' } },
    ]);
  });
});

test("a flow that never stops growing cannot be shown, and may be excluded", () => {
  const solver = new Solver();
  const grow = () => solver.read("endless", () => [...grow(), { ...is("a"), id: `value ${made++}` }]);
  const exits = [{ span: at, flow: () => grow().slice(0, 1) }];
  const settle = (read, isFinal, giveUp) => solver.settle(read, isFinal, () => giveUp(source));
  expect(check(ABC, [], { exits, settle, exclude: literals("c") })).toEqual([
    '`parse` cannot be shown to return "b": the long way to `read(text)` is opaque',
    '`parse` may return "c", which is excluded: the long way to `read(text)` is opaque',
  ]);
});
