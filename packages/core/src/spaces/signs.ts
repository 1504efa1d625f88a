// The fields whose literals tell one variant from others while the program runs.
import { type Literal, type LiteralVariant, type Space, type Variant } from "./space.ts";

/** By field or index: a value of the variant holds one of these there. */
export type Signs = ReadonlyMap<string, readonly Literal[]>;

/** Nothing if some rival shares a value with `variant` in each field that holds only such literals as `isUsable` takes. */
export function signsAgainst(
  variant: Variant,
  rivals: readonly Variant[],
  isUsable: (value: Literal) => boolean = () => true,
): Signs | undefined {
  const literalsAt = (owner: Variant, key: string): Literal[] | undefined => {
    const members = partAt(owner, key)?.members;
    return members?.every((member): member is LiteralVariant => member.kind === "literal" && isUsable(member.value))
      ? members.map(({ value }) => value)
      : undefined;
  };
  const own = keysOf(variant).flatMap((key) => {
    const values = literalsAt(variant, key);
    return values?.length ? [[key, values] as const] : [];
  });
  const signs = new Map<string, readonly Literal[]>();
  for (const rival of rivals) {
    const sign = own.find(([key, values]) => literalsAt(rival, key)?.every((value) => !values.includes(value)));
    if (!sign) return undefined;
    signs.set(...sign);
  }
  return signs;
}

function keysOf(variant: Variant): string[] {
  if (variant.kind === "tuple") return [...variant.elements.keys()].map(String);
  const hasFields = variant.kind === "object" && (variant.form === "plain" || variant.form === "class");
  return hasFields ? [...variant.fields.keys()] : [];
}

function partAt(variant: Variant, key: string): Space | undefined {
  if (variant.kind === "tuple") return Number(key) < variant.minLength ? variant.elements[Number(key)] : undefined;
  const field = variant.kind === "object" ? variant.fields.get(key) : undefined;
  return field?.role === "private" ? undefined : field?.space;
}
