// The checks of code that uses no macro, on spaces built by hand.
import { describe, expect, test } from "vitest";
import { checkChain } from "../src/checks/chain.ts";
import { checkDestructuring } from "../src/checks/destructuring.ts";
import { checkOpenTypeUse } from "../src/checks/open-types.ts";
import { checkSwitch } from "../src/checks/switch.ts";
import { literal, spaceOf } from "../src/spaces/build.ts";
import { STYLE } from "./macro-site.ts";
import { either, never, number, open, record, string, TAG, toSpace, unknown } from "./spaces.ts";

const SPAN = { start: 0, end: 1 };
const ABC = either("a", "b", "c");
const TAGGED = { ...ABC, exhaustive: TAG };
const on =
  (...codes) =>
  (code) =>
    codes.includes(code);
const summary = (findings) => findings.map(({ code, missing = [] }) => [code, ...missing].join(" "));

describe("switch", () => {
  const SLOT = { offset: 0, caseStart: " ", bodyStart: " ", end: "", semicolon: ";" };
  const DEFAULT = { fallback: { asserts: () => false } };
  const COMMENT = { hasNoDefaultComment: true };
  const findings = (space, cases, isOn = on(), more = {}) =>
    checkSwitch(
      { subject: SPAN, subjectText: "it", space, cases: cases.map(toSpace), slot: () => SLOT, style: STYLE, ...more },
      isOn,
    );
  const check = (...args) => summary(findings(...args));
  const marked = (marker) => ({
    ...either("a", { kind: "future", id: "marker", spelling: "M", ...marker }),
    open: "marker",
  });

  test("a missing case is reported only if its rule or the tag asks", () => {
    expect(check(ABC, ["b"])).toEqual([]);
    expect(check(ABC, ["b"], on("missing-case"))).toEqual(['missing-case "a" "c"']);
    expect(findings(TAGGED, ["a", "b"])).toMatchObject([{ code: "missing-case", demandedByTag: true }]);
    expect(check(TAGGED, ["c", "b", "a"])).toEqual([]);
  });

  test("its fix adds each case", () => {
    const [{ fix }] = findings(ABC, ["b"], on("missing-case"));
    expect(JSON.stringify(fix())).toMatch(/case \\"a\\":.*case \\"c\\":/);
  });

  test("a case that may be either of two values names neither", () => {
    expect(check(ABC, [either("a", "b"), "c"], on("missing-case"))).toEqual(['missing-case "a" "b"']);
  });

  test("a hidden variant needs no case", () => {
    expect(check(either("a", { ...literal("b"), isHidden: true }), ["a"], on("missing-case"))).toEqual([]);
  });

  test("a default hides variants under one rule if the type is closed, and under another if it is open", () => {
    const both = on("wildcard-arm", "omitted-variant");
    expect(check(ABC, ["a"], both, DEFAULT)).toEqual(['wildcard-arm "b" "c"']);
    expect(check(open("a", "b"), ["a"], both, DEFAULT)).toEqual(['omitted-variant "b"']);
    expect(check(open("a", "b"), ["a"], on("wildcard-arm"), DEFAULT)).toEqual([]);
    expect(check(either("a", number), ["a"], both, DEFAULT)).toEqual([]);
  });

  test("an open type needs a real default", () => {
    expect(check(open("a"), ["a"])).toEqual(["missing-fallback"]);
    expect(check(open("a"), ["a"], on(), COMMENT)).toEqual(["missing-fallback"]);
    expect(check(open("a"), ["a"], on("redundant-fallback"), DEFAULT)).toEqual([]);
  });

  test("the comment stands for a default, but not under the tag", () => {
    expect(check(ABC, ["a"], on("missing-case"), COMMENT)).toEqual([]);
    expect(check(ABC, ["a"], on("missing-case", "wildcard-arm"), COMMENT)).toEqual(['wildcard-arm "b" "c"']);
    expect(check(TAGGED, ["a"], on(), COMMENT)).toEqual(['missing-case "b" "c"']);
  });

  test("a default that is never reached is redundant unless it asserts", () => {
    const isOn = on("redundant-fallback");
    expect(check(ABC, ["a", "b", "c"], isOn, DEFAULT)).toEqual(["redundant-fallback"]);
    expect(check(ABC, ["a", "b", "c"], isOn, { fallback: { asserts: () => true } })).toEqual([]);
    expect(check(never, [], isOn, DEFAULT)).toEqual([]);
  });

  test("a marker needs a case if it is one value, and a default if it is unbounded", () => {
    const isOn = on("missing-case", "unbounded-switch");
    expect(check(marked({ marker: -1 }), ["a"], isOn)).toEqual(["missing-case M"]);
    expect(check(marked({ marker: -1 }), ["a", -1], isOn)).toEqual([]);
    expect(check(marked({ accepts: () => true }), ["a"], isOn)).toEqual(["unbounded-switch"]);
    expect(check(toSpace(string), ["a"], isOn)).toEqual(["unbounded-switch"]);
  });

  test("a subject that does not resolve is said to be unchecked, and a written `any` is not", () => {
    const opaque = (reason) => spaceOf({ kind: "opaque", id: reason, reason, spelling: "any" });
    const problem = { message: "the module cannot be found, at", place: TAG.place };
    expect(check(opaque("unresolved"), ["a"])).toEqual(["unchecked-switch"]);
    expect(findings({ ...opaque("any"), problem }, ["a"])).toMatchObject([
      { code: "unchecked-switch", notes: [problem] },
    ]);
    expect(check(opaque("any"), ["a"], on("missing-case"))).toEqual([]);
  });
});

describe("chain", () => {
  const BOTH = on("missing-branch", "wildcard-else");
  const ELSE = { finalBranch: "the `else`" };
  const findings = (space, taken, isOn, more = {}) => {
    const isLeft = ({ id }) => !taken.some((value) => literal(value).id === id);
    return checkChain({ firstTest: SPAN, subjectText: "it", space, comparesOnly: true, isLeft, ...more }, isOn);
  };
  const check = (...args) => summary(findings(...args));

  test("the final branch decides the rule", () => {
    expect(check(ABC, ["b"], BOTH)).toEqual(['missing-branch "a" "c"']);
    expect(check(ABC, ["b"], BOTH, ELSE)).toEqual(['wildcard-else "a" "c"']);
    expect(check(ABC, ["b"], on("missing-branch"), ELSE)).toEqual([]);
    expect(check(ABC, ["a", "b", "c"], BOTH, ELSE)).toEqual([]);
  });

  test("the tag asks for both", () => {
    expect(findings(TAGGED, ["a"], on())).toMatchObject([{ code: "missing-branch", demandedByTag: true }]);
    expect(findings(TAGGED, ["a"], on(), ELSE)).toMatchObject([{ code: "wildcard-else", demandedByTag: true }]);
  });

  test("of an open type only known variants count", () => {
    expect(check(open("a", "b"), ["a"], BOTH, ELSE)).toEqual(['wildcard-else "b"']);
    expect(check(open("a", { ...literal("b"), isHidden: true }), ["a"], BOTH, ELSE)).toEqual([]);
  });

  test("comparisons are not asked to name what is no single value", () => {
    expect(check(either("a", "b", number), ["a", "b"], BOTH)).toEqual([]);
    expect(check(either("a", "b", number), ["a", "b"], BOTH, { comparesOnly: false })).toEqual([
      "missing-branch number",
    ]);
  });

  test("a type that offers no choice, and a variant that has no value, are left alone", () => {
    const guards = { comparesOnly: false };
    expect(check(toSpace(string), [], BOTH, guards)).toEqual([]);
    expect(check(either("a", unknown), [], BOTH, guards)).toEqual([]);
    expect(check(either("a", record({ value: never })), ["a"], BOTH, guards)).toEqual([]);
  });
});

describe("destructuring", () => {
  const item = (more = {}) => ({ ...record({ kind: "item", name: string, size: number }), ...more });
  const check = (type, names, isOn = on(), more = {}) => {
    const entries = names.map((name) => (typeof name === "string" ? { name } : name));
    const site = { span: SPAN, space: toSpace(type), names: entries, testedFields: () => [], ...more };
    return summary(checkDestructuring(site, isOn));
  };

  test("fields are owed under the tag, or by an open type if the rule is on", () => {
    expect(check(item({ exhaustive: TAG }), ["name"])).toEqual(["omitted-field kind size"]);
    expect(check(item({ open: TAG }), ["name"])).toEqual([]);
    expect(check(item({ open: TAG }), ["name", "kind"], on("omitted-field"))).toEqual(["omitted-field size"]);
    expect(check(item(), ["name"], on("omitted-field"))).toEqual([]);
  });

  test("a test spares a discriminant, and no other field", () => {
    const tested = { testedFields: () => ["kind", "size"] };
    expect(check(item({ exhaustive: TAG }), ["name"], on(), tested)).toEqual(["omitted-field size"]);
  });

  test("a computed key may name any field, and a union has no one list of them", () => {
    const tagged = item({ exhaustive: TAG });
    expect(check(tagged, [], on(), { hasUnknownKey: true })).toEqual([]);
    expect(check(either(tagged, record({ name: string })), ["name"])).toEqual([]);
    expect(check(either(tagged, undefined), ["name", "kind"])).toEqual(["omitted-field size"]);
  });

  test("a default must agree with the tag, if it is a constant", () => {
    const type = item();
    Object.assign(type.fields.get("size"), { default: { place: TAG.place, text: "1", value: toSpace(1) } });
    const withDefault = (value) =>
      check(type, [{ name: "size", fallback: { span: SPAN, space: toSpace(value) } }], on("default-mismatch"));
    expect([2, 1, number].map(withDefault)).toEqual([["default-mismatch"], [], []]);
  });
});

describe("use of an open type", () => {
  const check = (kind, gains = "variant", tag = TAG) => checkOpenTypeUse({ kind, span: SPAN, tag, gains });

  test.each([
    ...["never-assertion", "table", "look-up", "field-access", "narrower-type", "other"].map((kind) => [
      kind,
      "closed-assumption",
    ]),
    ...["object-literal", "creation", "implements"].map((kind) => [kind, "foreign-construction"]),
  ])("%s is a %s, which names the type and shows its tag", (kind, code) => {
    expect(check(kind)).toMatchObject({
      code,
      message: expect.stringContaining("`Tagged`"),
      notes: [{ place: TAG.place }],
    });
  });

  test("the way out fits what the type gains and promises", () => {
    expect(check("table").help).toContain("Partial<Record<Tagged,");
    expect(check("table", "field").help).toContain("Partial<Record<keyof Tagged,");
    expect(check("object-literal", "field").help).not.toContain("withDefaults");
    expect(check("object-literal", "field", { ...TAG, promisesDefaults: true }).help).toContain("withDefaults<Tagged>");
  });
});
