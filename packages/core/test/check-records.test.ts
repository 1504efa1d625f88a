import { describe, expect, test } from "vitest";
import { checkUpdate } from "../src/checks/update.ts";
import { checkWithDefaults } from "../src/checks/with-defaults.ts";
import {
  CIRCLE,
  findingsOf,
  GENERIC,
  NUMBER,
  OPEN_TAG,
  PLACE,
  record,
  SHAPE,
  Site,
  STRING,
  tagged,
  union,
} from "./macro-site.ts";

const [TEXT, COUNT] = [union(STRING), union(NUMBER)];
const OPTIONAL = { space: union(NUMBER, undefined), isOptional: true };
const patchOf = (site, spaces) =>
  site.patch(Object.fromEntries(Object.entries(spaces).map(([name, space]) => [name, ["value", space]])));
const saying = (text) => (text ? [expect.stringContaining(text)] : []);

describe("withDefaults", () => {
  const pet = record({ name: TEXT, age: tagged(COUNT, 42), legs: OPTIONAL });
  const prose = { space: COUNT, default: { place: PLACE, text: "many", fault: "it is prose" } };

  test.each([
    ["all that is required", pet, { name: TEXT }, [], ""],
    ["a required field left out", pet, {}, [], "missing-field name"],
    ["a required field that may be undefined", pet, { name: union(STRING, undefined) }, [], "missing-field name"],
    ["an unknown field", pet, { name: TEXT, agee: COUNT }, [], "has no field `agee`"],
    ["a filled field with a default", pet, { name: TEXT }, ["age"], ""],
    [
      "a filled field without one, though it is given",
      pet,
      { name: TEXT, legs: COUNT },
      ["legs"],
      "missing-field legs",
    ],
    ["an unknown filled field", pet, { name: TEXT }, ["wings"], "has no field `wings`"],
    ["a default that does not fit", record({ n: tagged(COUNT, "one") }), {}, [], "does not fit `number`"],
    ["prose that is needed", record({ n: prose }), {}, [], "is not one constant"],
    ["prose that is not needed", record({ n: prose }), { n: COUNT }, [], ""],
    ["a class", record({}, { form: "class" }), {}, [], "no plain object"],
    ["an open type", record({}, { open: OPEN_TAG }), {}, [], "foreign-construction"],
    ["an open type that promises defaults", record({}, { open: { ...OPEN_TAG, promisesDefaults: true } }), {}, [], ""],
  ])("%s", (_, variant, given, filled, text) => {
    const site = new Site();
    const macro = site.macro({ space: union(variant), given: patchOf(site, given), filled });
    expect(findingsOf(() => checkWithDefaults(macro))).toEqual(saying(text));
  });

  test("a union needs a tagged member", () => {
    const macro = new Site().macro({ space: union("a", "b"), filled: [] });
    expect(findingsOf(() => checkWithDefaults(macro))).toEqual(saying("invalid-default"));
  });
});

describe("update", () => {
  const timer = union(
    record(
      { step: COUNT, ticks: { space: COUNT, role: "private" }, twice: { space: COUNT, role: "getter" } },
      { form: "class" },
    ),
  );
  const jobs = union(record({ state: union("new") }), record({ state: union("done"), at: OPTIONAL }));
  const noted = union(record({ note: OPTIONAL }));
  const isNew = { origin: { kind: "new" } };

  test.each([
    ["a known field", union(CIRCLE), {}, { radius: COUNT }, ""],
    ["a field of only one variant", SHAPE, {}, { radius: COUNT }, "has no field `radius`"],
    ["what may be null", union(CIRCLE, null), {}, {}, "may be `null`"],
    ["a new instance", timer, isNew, { step: COUNT }, ""],
    ["an existing instance", timer, {}, { step: COUNT }, "existing instance"],
    ["an instance behind an interface", noted, { origin: { kind: "private", className: "Pad" } }, {}, "class `Pad`"],
    ["a private field", timer, isNew, { ticks: COUNT }, "not a public field"],
    ["a getter", timer, isNew, { twice: COUNT }, "has no setter"],
    ["a discriminant without its fields", SHAPE, {}, { kind: union("square") }, "no variant of"],
    ["a discriminant that needs no more", jobs, {}, { state: union("done") }, ""],
    ["undefined, into a known field", noted, {}, { note: union(undefined) }, ""],
    ["undefined, into a generic base", noted, { isGeneric: true }, { note: union(undefined) }, "cannot tell whether"],
    [
      "undefined, into a generic field",
      union(record({ held: union(GENERIC) })),
      {},
      { held: union(undefined) },
      "cannot tell whether",
    ],
    ["a value, into a generic base", noted, { isGeneric: true }, { note: COUNT }, ""],
  ])("%s", (_, space, more, changes, text) => {
    const site = new Site();
    const base = { ...site.value(0, "base", space), origin: { kind: "unknown" }, isGeneric: false, ...more };
    expect(findingsOf(() => checkUpdate(site.macro({ base, patch: patchOf(site, changes) })))).toEqual(saying(text));
  });
});
