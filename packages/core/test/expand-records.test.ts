import { describe, expect, test } from "vitest";
import { expandUpdate } from "../src/expand/update.ts";
import { expandWithDefaults } from "../src/expand/with-defaults.ts";
import { literal, tuple } from "../src/spaces/build.ts";
import { NUMBER, record, Site, STRING, tagged, union } from "./macro-site.ts";

const [TEXT, COUNT] = [union(STRING), union(NUMBER)];
const PET = record({
  name: TEXT,
  age: tagged(COUNT, 42),
  tags: tagged(union(tuple([], TEXT)), ["new"]),
  note: { space: union(STRING, undefined), isOptional: true },
});

class Stored {
  name = "Rex";
  get age() {
    return this.name.length;
  }
}

describe("withDefaults", () => {
  function build(givenAt, scope) {
    const site = new Site();
    return site.run(expandWithDefaults, { space: union(PET), filled: [], given: givenAt(site) }, scope);
  }

  test("fills what is omitted or undefined, and nothing else", () => {
    const withAge = (age) => build((site) => site.patch({ name: ['"Rex"', TEXT], age: ["age", COUNT] }), { age });
    expect(withAge(undefined)).toStrictEqual({ name: "Rex", age: 42, tags: ["new"] });
    expect([0, null].map((age) => withAge(age).age)).toEqual([0, null]);
  });

  test("evaluates the given fields once, as they are written", () => {
    const log = [];
    build((site) => site.patch({ age: ["log.push(1)", COUNT], name: ["log.push(2)", TEXT] }), { log });
    expect(log).toEqual([1, 2]);
  });

  test("reads the getters of an instance", () => {
    const given = (site) => site.variable("stored", record({ name: TEXT, age: COUNT }));
    expect(build(given, { stored: new Stored() })).toStrictEqual({ name: "Rex", age: 3, tags: ["new"] });
  });

  test("picks the tagged member of a union", () => {
    const space = union("a", { ...literal("b"), isDefault: true });
    expect(new Site().run(expandWithDefaults, { space, filled: [] })).toBe("b");
  });
});

describe("update", () => {
  function update(base, kind, patchAt, scope) {
    const site = new Site();
    const value = { ...site.value(0, "base", union(PET)), origin: { kind }, isGeneric: false };
    return site.run(expandUpdate, { base: value, patch: patchAt(site) }, { base, ...scope });
  }
  const rename = (site) => site.patch({ name: ['"Felix"', TEXT] });

  test.each(["data", "unknown"])("copies a base of %s origin", (kind) => {
    const base = Object.freeze({ name: "Rex", age: 1 });
    expect(update(base, kind, rename)).toStrictEqual({ name: "Felix", age: 1 });
  });

  test("keeps the prototype of what may be an instance", () => {
    const base = new Stored();
    expect([update(base, "unknown", rename).age, base.age]).toEqual([5, 3]);
  });

  test("changes a new instance itself", () => {
    const base = new Stored();
    expect(update(base, "new", rename)).toBe(base);
    expect(base.name).toBe("Felix");
  });

  test.each([
    ["written", (site) => site.patch({ age: ["patch.age", COUNT], note: ["patch.note", TEXT] })],
    ["in a variable whose type does not name it", (site) => site.variable("patch", record({}))],
  ])("an undefined that is %s clears only a field that allows it", (_, patchAt) => {
    const patch = { age: undefined, note: undefined };
    expect(update({ age: 1, note: "shy" }, "data", patchAt, { patch })).toStrictEqual({ age: 1, note: undefined });
  });
});
