// Which variant `withDefaults` builds.
import type { Patch, WithDefaults } from "../ast/macros.ts";
import { invalidMacro, Refusal } from "../diagnostics/diagnostic.ts";
import { nameSome } from "../diagnostics/wording.ts";
import { discriminantsOf, nameOf } from "../spaces/discriminants.ts";
import { possibleVariants } from "../spaces/samples.ts";
import {
  isNameable,
  isUndefined,
  type LiteralVariant,
  type ObjectVariant,
  type Space,
  type Variant,
} from "../spaces/space.ts";
import { knownVariants } from "./variants.ts";

/** Nothing if the given fields leave the variant open. */
export function targetOf(
  macro: WithDefaults,
): { target: LiteralVariant | ObjectVariant; isChosen: boolean } | undefined {
  const { given, head, title, space } = macro;
  const variants = knownVariants(
    macro,
    space,
    (variant) => isNameable(variant) || space.members.length > 1,
    "`withDefaults` builds an object, or picks the `@default` member of an enum or union",
  );
  const isRecord = variants.length === 1 && variants[0]!.kind === "object";
  const tagged = variants.filter(({ isDefault }) => isDefault);
  const fitting = given ? possibleVariants(valuesOf(given), space) : [];
  const candidates = isRecord ? variants : fitting.length === 1 ? fitting : tagged;
  const [target, second] = candidates;
  if (
    given &&
    !isRecord &&
    (second || target?.kind !== "object" || (fitting.length !== 1 && mayBeAnother(given, target, fitting)))
  )
    return undefined;
  if (!target || second) {
    throw new Refusal({
      code: "invalid-default",
      span: head,
      message: `\`${title}\` needs one variant tagged \`@default\`, but ${target ? `${nameSome(candidates.map(nameOf))} are` : "none is"}`,
      notes: candidates
        .slice(0, 3)
        .map((variant) => ({ message: `${nameOf(variant)} is declared at`, place: variant.declaredAt }))
        .filter(({ place }) => place),
      help: "put `/** @default */` before exactly one member",
    });
  }
  if (target.kind === "literal" || (target.kind === "object" && target.form === "plain"))
    return { target, isChosen: !isRecord || tagged.length > 0 };
  throw invalidMacro(
    head,
    `\`${title}\` cannot build \`${target.spelling}\`, which is no plain object`,
    "call its constructor; `update(new Thing(), { ... })` then sets public fields",
  );
}

/** A literal that spreads a union is any of several objects, which only its type keeps apart. */
export function valuesOf(given: Patch): Space {
  return !given.isPlain && given.type.members.length > 1 ? given.type : given.space;
}

/** The fields leave the variant open, so the tagged one is built. They must not then turn out to name another. */
function mayBeAnother(given: Patch, target: ObjectVariant, fitting: readonly Variant[]): boolean {
  if (fitting.length > 0 && !fitting.includes(target)) return true;
  return given.space.members.some(
    (member) =>
      member.kind === "opaque" ||
      (member.kind === "object" &&
        [...discriminantsOf(target)].some(([name, own]) =>
          member.fields.get(name)?.space.members.some((value) => value.id !== own.id && !isUndefined(value)),
        )),
  );
}
