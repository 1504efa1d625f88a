// The expansions that go through the variants of a type. Each is run.
import { describe, expect, test } from "vitest";
import { LimitExceeded } from "../src/limits.ts";
import { expandEnsureMapping, expandEnsureReached } from "../src/expand/ensure.ts";
import { expandKeyed, expandPatterns } from "../src/expand/every.ts";
import { expandIsVariant } from "../src/expand/is-variant.ts";
import { expandInjectedList, expandVariantCount, expandWrittenList } from "../src/expand/lists.ts";
import { expandMapping } from "../src/expand/mapping.ts";
import { expandOutputs } from "../src/expand/outputs.ts";
import { literal, tuple, unionOf } from "../src/spaces/build.ts";
import { GENERIC, NUMBER, open, PLACE, record, SHAPE, Site, STRING, union } from "./macro-site.ts";

const AWKWARD = ['"\\\n\u2028`${', "__proto__", -1, NaN, -Infinity, 2n, true, null, undefined];

describe("lists", () => {
  test.each([
    ["literals that need care", union(...AWKWARD), AWKWARD],
    ["the known variants of an open type", open("b", "a"), ["b", "a"]],
    ["never", union(), []],
    [
      "a tuple",
      union(tuple([union(1, 2), union("a", "b")])),
      [
        [1, "a"],
        [1, "b"],
        [2, "a"],
        [2, "b"],
      ],
    ],
    ["a field named __proto__", union(record({ ["__proto__"]: union(1) })), [{ ["__proto__"]: 1 }]],
  ])("the list of %s", (_, space, values) => {
    expect(new Site().run(expandInjectedList, { space })).toEqual(values);
  });

  test("a variant that holds never is not counted", () => {
    const space = union(...SHAPE.members, record({ kind: union("none"), held: union() }));
    expect(new Site().run(expandVariantCount, { space })).toBe(2);
  });

  test.each([STRING, GENERIC])("$spelling has no count", (variant) => {
    expect(() => new Site().run(expandVariantCount, { space: union(variant) })).toThrow("cannot list the values");
  });

  test("a written list and a checked value are left as they are, and exhaustiveReturn goes", () => {
    const [list, value] = [new Site(), new Site()];
    expect(list.expand(expandWrittenList, { list: list.code("[1]", "primary") })).toBe("[1]");
    expect(value.expand(expandOutputs, { value: value.code("a || b") })).toBe("(a || b)");
    expect(new Site().expand(expandOutputs, {})).toBe("");
  });
});

describe("isVariant", () => {
  const guard = (space, code, scope) => {
    const site = new Site();
    return site.run(expandIsVariant, { space, value: site.code(code, "sequence") }, scope);
  };

  test("tells each literal from all the others", () => {
    const accepted = AWKWARD.map((own) => AWKWARD.filter((value) => guard(union(own), "value", { value })));
    expect(accepted).toEqual(AWKWARD.map((own) => [own]));
  });

  test("evaluates its argument once", () => {
    const log = [];
    expect(guard(union("a", "b"), 'log.push(1), "b"', { log })).toBe(true);
    expect(log).toEqual([1]);
  });

  test("takes a long union, up to the limit of a list", () => {
    const upTo = (length) => unionOf(Array.from({ length }, (_, index) => literal(index)));
    expect([0, 64, 200, 201].map((value) => guard(upTo(201), "value", { value }))).toEqual([true, true, true, false]);
    expect(() => guard(upTo(100_001), "0")).toThrow(LimitExceeded);
  });

  test("refuses objects", () => expect(() => guard(SHAPE, "0")).toThrow("cannot list the values"));
});

describe("every and firstOf", () => {
  function run(macro, space, functions, { rest, statement, ...more } = {}) {
    const [site, log] = [new Site(), []];
    const fields = { macro, space, statement, arms: site.arms(functions, more), rest: rest && site.arm(rest) };
    return { result: site.run(expandKeyed, fields, { log }), log };
  }

  test("arms run as written, with their variant and not their key, and then the rest", () => {
    const { result } = run(
      "every",
      open(1, true, null, "z"),
      { null: "(v) => v", true: "(v) => v" },
      { rest: "(v) => [v]" },
    );
    expect(result).toEqual([null, true, [1], ["z"]]);
  });

  test("a statement becomes a block", () => {
    const { log } = run(
      "every",
      union("a", "b", "c"),
      { b: "(v) => log.push(v)" },
      { rest: "(v) => log.push(v)", statement: PLACE },
    );
    expect(log).toEqual(["b", "a", "c"]);
  });

  test("arms that take work are all obtained before one runs", () => {
    const arm = '(log.push("made"), (v) => log.push(v))';
    expect(run("every", union("a", "b"), { a: arm, b: arm }, { isStable: false }).log).toEqual([
      "made",
      "made",
      "a",
      "b",
    ]);
  });

  test("an arm's this is the object of arms", () => {
    const functions = { a: "function () { return this.b(); }", b: "() => 2" };
    expect(run("every", union("a", "b"), functions, { usesThis: true }).result).toEqual([2, 2]);
  });

  test("an inlined body gets the variant in place of its parameter", () => {
    const site = new Site();
    const [arm] = site.arms({ "-1": "(n) => n ** 2" });
    const body = { start: arm.span.end - 6, end: arm.span.end, binding: "argument" };
    const inline = { body, parameterUses: [{ start: body.start, end: body.start + 1, needsSemicolon: false }] };
    expect(site.expand(expandKeyed, { macro: "every", space: union(-1), arms: [{ ...arm, inline }] })).toBe(
      "[(-1) ** 2]",
    );
  });

  test("firstOf stops at any result but undefined", () => {
    const functions = { a: "(v) => void log.push(v)", b: "() => null", c: "(v) => log.push(v)" };
    expect(run("firstOf", union("a", "b", "c"), functions)).toEqual({ result: null, log: ["a"] });
  });

  test("each when arm runs once, with no argument", () => {
    const site = new Site();
    expect(site.run(expandPatterns, { arms: [site.arm("(...all) => all"), site.arm("() => 1")] })).toEqual([[], 1]);
  });
});

describe("mapping", () => {
  function mappingOf(space, table) {
    const site = new Site();
    const entries = Object.entries(table).map(([key, value]) => ({ ...site.value(value), key }));
    return site.run(expandMapping, { space, entries });
  }

  test("parses its own texts only, and formats by the first", () => {
    const { parse, format } = mappingOf(union(1, 2), { one: 1, single: 1, two: 2 });
    expect(["single", "two", "constructor"].map(parse)).toEqual([1, 2, undefined]);
    expect([1, 2].map(format)).toEqual(["one", "two"]);
    expect(() => format(3)).toThrow(TypeError);
  });

  test("formats an object by its discriminant", () => {
    const { format } = mappingOf(SHAPE, { o: { kind: "circle", radius: 1 }, x: { kind: "square", side: 1 } });
    expect(format({ kind: "square", side: 9 })).toBe("x");
  });
});

describe("the macros for tests", () => {
  function reach(space, values, options) {
    const site = new Site();
    const outputs =
      options &&
      site.macro({ space, depth: 8, exits: [], isStandard: () => false, settle: (read) => read(), ...options });
    return site.run(expandEnsureReached, { space, outputs, values: site.code("values") }, { values });
  }

  test("ensureReached names what was not reached", () => {
    expect(reach(union(STRING, "a", null), new Set(["a", "b", null]))).toBeUndefined();
    expect(() => reach(union(STRING, "a", null), ["a"])).toThrow(/never reached: string, null$/);
    expect(() => reach(SHAPE, [null, { kind: "circle" }])).toThrow(/never reached: { kind: "square" }$/);
  });

  test("ensureReached refuses objects that nothing tells apart", () => {
    const space = union(record({ a: union(NUMBER) }), record({ b: union(NUMBER) }));
    expect(() => reach(space, [])).toThrow("from the other variants at run time");
  });

  test("with options, ensureReached looks inside", () => {
    const op = union("add", "sub");
    const space = union(record({ ok: union(true), op }), record({ ok: union(false) }));
    const values = [{ ok: true, op: "add" }, { ok: false }];
    expect(reach(space, values)).toBeUndefined();
    expect(reach(space, values, { ignore: union("sub") })).toBeUndefined();
    expect(() => reach(space, values, { of: op })).toThrow(/never reached: "sub"$/);
    expect(() => reach(space, values, { exclude: union("add") })).toThrow(/excluded, but reached: "add"$/);
  });

  function compare(actual, expected) {
    const site = new Site();
    const fields = { fn: site.code("() => actual"), pairs: site.code('[["in", expected]]') };
    return site.run(expandEnsureMapping, fields, { actual, expected });
  }

  test.each([
    (n) => [NaN, { n }],
    (n) => new Map([[{}, new Set([n])]]),
    (n) => new Date(n),
    (n) => new RegExp(`${n}`),
    (n) => new URL(`https://example.com/${n}`),
    (n) => new DOMException(`${n}`),
    (n) => new RangeError("out", { cause: n }),
    (n) => Buffer.from([n]),
    (n) => new Float64Array(n),
    (n) => new ArrayBuffer(n),
    (n) => Object(BigInt(n)),
    (n, loop = { n }) => Object.assign(loop, { loop }),
  ])("ensureMapping compares %s", (make) => {
    expect(compare(make(1), make(1))).toBeUndefined();
    expect(() => compare(make(1), make(2))).toThrow('for "in" it expects');
  });

  test.each([
    (n) => Promise.resolve(n),
    (n) => new Map([[n, n]]).keys(),
    (n) => new Intl.NumberFormat("en", { minimumFractionDigits: n }),
    (n) => new Headers({ n }),
    (n) => new Blob([`${n}`]),
    (n) => AbortSignal.abort(n),
  ])("ensureMapping does not pass %s for another", (make) => {
    expect(() => compare(make(1), make(2))).toThrow('for "in" it');
  });
});
