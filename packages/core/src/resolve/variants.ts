// The errors for a type that a macro cannot work with.
import type { Call } from "../ast/macros.ts";
import { requireReadable } from "../ast/readable.ts";
import { Refusal } from "../diagnostics/diagnostic.ts";
import { isInhabited } from "../spaces/inhabited.ts";
import { isKnown, type Space, type Variant } from "../spaces/space.ts";

export { requireReadable, unresolved } from "../ast/readable.ts";

/** The variants that a macro answers for, in written order. `isAllowed` says which kinds it can deal with. */
export function knownVariants(
  call: Call,
  space: Space,
  isAllowed: (variant: Variant) => boolean,
  help?: string,
): Variant[] {
  requireReadable(call, space);
  const variants = space.variants.filter((variant) => isKnown(variant) && isInhabited(variant));
  const obstacle = variants.find((variant) => variant.kind === "opaque" || !isAllowed(variant));
  if (obstacle) throw notEnumerable(call, obstacle, help);
  return variants;
}

export function notEnumerable(
  { head, title }: Call,
  variant: Variant,
  help?: string,
  reason: string = reasonFor(variant),
): Refusal {
  const isGeneric = variant.kind === "opaque" && variant.reason === "generic";
  const isComposite = variant.kind === "object" || variant.kind === "tuple";
  return new Refusal({
    code: "not-enumerable",
    span: head,
    message: `\`${title}\` cannot list the values of \`${variant.spelling}\``,
    label: reason,
    notes:
      variant.declaredAt && variant.kind !== "opaque"
        ? [{ message: `\`${variant.spelling}\` comes from`, place: variant.declaredAt }]
        : [],
    help: isGeneric
      ? "use the macro where the type is known, and pass its result in"
      : ((isComposite || variant.kind !== "opaque" ? help : undefined) ?? "use a union of literals, or an enum"),
  });
}

function reasonFor(variant: Variant): string {
  switch (variant.kind) {
    case "opaque":
      return variant.reason === "generic"
        ? "it depends on a type parameter, which is not known here"
        : "it can be anything";
    case "unit":
      return "its value is known only at run time";
    case "object":
      return variant.form === "plain"
        ? "it is an object"
        : `it is ${variant.form === "function" ? "a function" : "an instance of a class"}`;
    case "tuple":
      return variant.rest ? "it has no fixed length" : "it is a tuple";
    default:
      return "there is no end to them";
  }
}
