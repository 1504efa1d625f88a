// Code that says whether a value equals a constant, in all that its type has.
import { mergedSpace } from "../spaces/build.ts";
import { candidatesFor } from "../spaces/discriminants.ts";
import type { ObjectVariant, Space, TupleVariant, Variant } from "../spaces/space.ts";
import { elementAt, maxLength } from "../spaces/tuples.ts";
import { ARRAY } from "./built-ins.ts";
import { memberCode } from "./code.ts";
import { literalTest, objectTest } from "./variant-test.ts";

/** Nothing if a value of `space` could differ from the constant in a part that no type names. */
export function valueTest(constant: Space, space: Space, name: string): string | undefined {
  const value = constant.members[0]!;
  if (value.kind === "literal") return literalTest(value.value, name);
  const candidates = candidatesFor(value, space);
  if (!candidates.every(showsAllParts)) return undefined;
  const tests =
    value.kind === "tuple"
      ? elementTests(value, candidates, name)
      : value.kind === "object"
        ? fieldTests(value, candidates, name)
        : [undefined];
  return tests.includes(undefined) ? undefined : tests.join(" && ");
}

function showsAllParts(variant: Variant): boolean {
  if (variant.kind !== "object") return variant.kind !== "opaque";
  const { form, fields, hasOtherFields } = variant;
  const isReadable = [...fields.values()].every(({ name, role }) => role !== "private" && !(name in Object.prototype));
  return form === "plain" && fields.size > 0 && !hasOtherFields && isReadable;
}

function elementTests(
  { elements }: TupleVariant,
  candidates: readonly Variant[],
  name: string,
): (string | undefined)[] {
  const { length } = elements;
  const tuples = candidates.filter((other) => other.kind === "tuple").filter((other) => length <= maxLength(other));
  return [
    `${ARRAY}.isArray(${name}) && ${name}.length === ${length}`,
    ...elements.map((element, index) =>
      valueTest(element, mergedSpace(tuples.map((tuple) => elementAt(tuple, index, length))), `${name}[${index}]`),
    ),
  ];
}

/** A field that the constant lacks must be absent, or the value is another. */
function fieldTests(value: ObjectVariant, candidates: readonly Variant[], name: string): (string | undefined)[] {
  const objects = candidates.filter((other) => other.kind === "object");
  const keys = new Set([value, ...objects].flatMap(({ fields }) => [...fields.keys()]));
  const tests = [...keys].map((key) => {
    const own = value.fields.get(key);
    if (!own) return literalTest(undefined, memberCode(name, key));
    const declared = objects.flatMap(({ fields }) => fields.get(key)?.space ?? []);
    return declared.length > 0 ? valueTest(own.space, mergedSpace(declared), memberCode(name, key)) : undefined;
  });
  return [objectTest(name), ...tests];
}
