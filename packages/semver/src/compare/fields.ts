import { major, minor, type Pair, type Verdict } from "./change.ts";
import type { Field, Shape, Structure } from "../surface.ts";
import { tagChanges } from "./tags.ts";

export function fieldChanges({ before, after }: Pair<Structure>): Verdict[] {
  const verdicts = tagChanges({ before: before.tag, after: after.tag });
  // What users could write is settled by the version that they wrote it for.
  const demand = (change: string, field: Field): Verdict => {
    if (field.isAbstract) return major(change, "subclasses do not implement it");
    if (after.isClass && field.isMethod) return minor(change, "every instance of the class inherits it");
    if (before.tag === "defaults") {
      return field.hasDefault
        ? minor(change, "the type is open, and `withDefaults` fills the field in")
        : major(change, "it has no `@default`, which `@nonExhaustive defaults` promised");
    }
    if (before.tag) return minor(change, "the type is open, so other packages do not create it");
    return before.hasPrivateMembers
      ? minor(change, "the class has private members, so only `new` creates it")
      : major(change, "the type is closed, so others may create it without this field");
  };

  for (const [name, field] of before.fields) {
    if (!after.fields.has(name) && !after.problem) {
      verdicts.push(major(`${nounOf(field)} \`${name}\` removed`, "code that uses it no longer compiles"));
    }
  }
  for (const [name, field] of after.fields) {
    const old = before.fields.get(name);
    if (!old) {
      if (before.problem) continue;
      const change = `${nounOf(field)} \`${name}\` added`;
      if (field.isOptional) verdicts.push(minor(`optional ${change}`, "existing code may leave it out"));
      else verdicts.push(demand(field.isMethod ? change : `required ${change}`, field));
    } else if (field.isOptional) {
      if (!old.isOptional)
        verdicts.push(major(`field \`${name}\` became optional`, "code that reads it expects a value"));
    } else if (old.isOptional) {
      verdicts.push(demand(`field \`${name}\` became required`, field));
    } else if (field.isAbstract && !old.isAbstract) {
      verdicts.push(demand(`field \`${name}\` became abstract`, field));
    } else if (before.tag === "defaults" && old.hasDefault && !field.hasDefault) {
      verdicts.push(major(`field \`${name}\` lost its \`@default\``, "`withDefaults` now needs it passed"));
    }
  }
  return verdicts;
}

/** The types of the fields that both versions have, by name, without the `undefined` that comes of being optional. */
export function sharedFields({ before, after }: Pair<Structure>): [string, Pair<Shape>][] {
  return [...after.fields.keys()].sort().flatMap((name): [string, Pair<Shape>][] => {
    const [old, field] = [before.fields.get(name), after.fields.get(name)!];
    if (!old) return [];
    const shapeOf = ({ shape }: Field): Shape => (old.isOptional || field.isOptional ? defined(shape) : shape);
    return [[name, { before: shapeOf(old), after: shapeOf(field) }]];
  });
}

function nounOf({ isMethod }: Field): string {
  return isMethod ? "method" : "field";
}

function defined(shape: Shape): Shape {
  return {
    ...shape,
    variants: shape.variants.filter((variant) => variant.kind !== "atom" || variant.key !== "undefined"),
  };
}
