import type { Call } from "../ast/macros.ts";
import { Refusal } from "../diagnostics/diagnostic.ts";
import { notEnumerable } from "../resolve/variants.ts";
import { literal, object, spaceOf, tuple, UNKNOWN } from "../spaces/build.ts";
import { candidatesFor, discriminantsOf } from "../spaces/discriminants.ts";
import { couldBe } from "../spaces/samples.ts";
import { type Signs, signsAgainst } from "../spaces/signs.ts";
import { type Literal, soleLiteral, type Space, typeofVariant, type Variant } from "../spaces/space.ts";
import { ARRAY } from "./built-ins.ts";
import { literalCode, memberCode } from "./code.ts";

/** An enum member can be `NaN`, which equals nothing. */
export function literalTest(value: Literal, name: string): string {
  return Number.isNaN(value) ? `${name} !== ${name}` : `${name} === ${literalCode(value)}`;
}

function objectTest(name: string, kind = "object"): string {
  return `${name} !== null && typeof ${name} === "${kind}" && !${ARRAY}.isArray(${name})`;
}

/** `partAt` gives the code for a field of the value. */
export function signTests(signs: Signs, partAt: (key: string) => string): string[] {
  return [...signs].map(([key, values]) => `(${values.map((value) => literalTest(value, partAt(key))).join(" || ")})`);
}

/** Code that says whether `name` is this variant of `space`; nothing if no test at run time could tell. */
export function variantTest(variant: Variant, space: Space, name: string): string | undefined {
  if (variant.kind === "literal") return literalTest(variant.value, name);
  const kind = typeofVariant(variant);
  if (variant.kind === "unbounded") {
    const rivals = space.members.filter((other) => other !== variant && typeofVariant(other) === kind);
    const exclusions = rivals.map((rival) => rival.kind === "literal" && ` && ${name} !== ${literalCode(rival.value)}`);
    return exclusions.every(Boolean) ? `typeof ${name} === "${kind}"${exclusions.join("")}` : undefined;
  }
  if (variant.kind !== "object" && variant.kind !== "tuple") return undefined;

  const signs =
    variant.kind === "object"
      ? [...discriminantsOf(variant)]
      : variant.elements
          .slice(0, variant.minLength)
          .flatMap((element, index) => (soleLiteral(element) ? [[String(index), soleLiteral(element)!] as const] : []));
  const outline =
    variant.kind === "object"
      ? object(
          signs.map(([key, value]) => [key, spaceOf(literal(value.value))]),
          true,
        )
      : tuple(
          variant.elements.map((element) => (soleLiteral(element) ? element : UNKNOWN)),
          variant.rest && UNKNOWN,
        );
  // A rival that lacks a discriminant cannot pass the test for it.
  const isRival = (other: Variant): boolean =>
    other !== variant &&
    other.kind === variant.kind &&
    (signs.length === 0 ||
      (couldBe(outline, other, 1) && signs.every(([key]) => other.kind !== "object" || other.fields.has(key))));
  const rivals = candidatesFor(outline, space).filter(isRival);
  // A field of several literals tells too, if the rivals have none of them there.
  const wider = signsAgainst(variant, rivals);
  if (!wider) return undefined;
  const ofKind = variant.kind === "tuple" ? `${ARRAY}.isArray(${name})` : objectTest(name, kind);
  return [
    signs.length > 0 && variant.kind === "object" ? `${name} != null` : ofKind,
    ...signs.map(([key, value]) => literalTest(value.value, memberCode(name, key))),
    ...signTests(wider, (key) => memberCode(name, key)),
  ].join(" && ");
}

/** The same, where there is no doing without it. */
export function requiredTest(call: Call, variant: Variant, space: Space, name = "value"): string {
  const test = variantTest(variant, space, name);
  if (test) return test;
  const help = "give each variant a field whose literals no other has, or map the values to literals first";
  const { finding } = notEnumerable(call, variant, help, "it has no discriminant of its own");
  const message = `\`${call.title}\` cannot tell \`${variant.spelling}\` from the other variants at run time`;
  throw new Refusal({ ...finding, message });
}
