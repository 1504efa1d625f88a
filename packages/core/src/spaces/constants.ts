// A constant is a space of exactly one value, built from literals, tuples and objects.
import { isInhabited } from "./inhabited.ts";
import { type Space, typeofVariant, type Variant } from "./space.ts";
import { elementAt, maxLength } from "./tuples.ts";

export function isConstant({ members }: Space): boolean {
  const [value] = members;
  if (members.length !== 1 || !value) return false;
  if (value.kind === "tuple") return !value.accepts && !value.rest && value.elements.every(isConstant);
  if (value.kind === "object")
    return (
      !value.accepts && !value.hasOtherFields && [...value.fields.values()].every(({ space }) => isConstant(space))
    );
  return value.kind === "literal";
}

export function areEqual(left: Space, right: Space): boolean {
  const a = left.members[0]!;
  const b = right.members[0]!;
  if (a.kind === "tuple" && b.kind === "tuple") {
    return (
      a.elements.length === b.elements.length &&
      a.elements.every((element, index) => areEqual(element, b.elements[index]!))
    );
  }
  if (a.kind !== "object" || b.kind !== "object") return a.id === b.id;
  return (
    a.fields.size === b.fields.size &&
    [...a.fields].every(([name, { space }]) => b.fields.has(name) && areEqual(space, b.fields.get(name)!.space))
  );
}

/** Whether TypeScript would let the constant be written where `space` is expected. */
export function fits(constant: Space, space: Space): boolean {
  return space.members.some((variant) => isInhabited(variant) && fitsVariant(constant.members[0]!, variant));
}

function fitsVariant(value: Variant, variant: Variant): boolean {
  if (variant.kind === "opaque") return variant.reason === "any" || variant.reason === "unknown";
  if (value.kind === "literal") {
    if (variant.kind === "range")
      return typeof value.value === "number" && variant.from <= value.value && value.value < variant.to;
    if (variant.kind === "literal")
      return variant.id === value.id && (!variant.isEnumMember || variant.accepts?.(value) !== false);
    if (variant.kind === "unbounded" && variant.isWhole) return variant.primitive === typeof value.value;
    const declared = value.declaredAs?.members.filter((member) => typeofVariant(member) === typeof value.value) ?? [];
    return (
      Boolean(variant.accepts?.(value)) ||
      (declared.length > 0 && declared.every((member) => variant.accepts?.(member)))
    );
  }
  if (value.kind === "tuple" && variant.kind === "tuple") {
    const { length } = value.elements;
    return (
      variant.minLength <= length &&
      length <= maxLength(variant) &&
      value.elements.every((element, index) => fits(element, elementAt(variant, index, length)))
    );
  }
  if (variant.kind !== "object" || variant.form === "function" || variant.form === "class") return false;
  if (variant.fields.size === 0 && !variant.hasOtherFields) return true;
  if (value.kind === "tuple")
    return variant.iterates !== undefined && value.elements.every((element) => fits(element, variant.iterates!));
  if (value.kind !== "object") return false;
  const spaceOfField = (name: string): Space | undefined => variant.fields.get(name)?.space ?? variant.otherFields;
  return (
    [...variant.fields.values()].every(({ name, isOptional }) => isOptional || value.fields.has(name)) &&
    [...value.fields.values()].every(({ name, space }) => spaceOfField(name) && fits(space, spaceOfField(name)!))
  );
}
