// What `withDefaults` builds, and what fills each field.
import type { Patch, WithDefaults } from "../ast/macros.ts";
import { invalidMacro, Refusal } from "../diagnostics/diagnostic.ts";
import { abridge, nameSome } from "../diagnostics/wording.ts";
import { fits } from "../spaces/constants.ts";
import { discriminantsOf, nameOf } from "../spaces/discriminants.ts";
import { spaceOf } from "../spaces/build.ts";
import { possibleVariants } from "../spaces/samples.ts";
import {
  type Field,
  isNameable,
  isUndefined,
  type LiteralVariant,
  type ObjectVariant,
  type Space,
  type Variant,
} from "../spaces/space.ts";
import { knownVariants, requireReadable, unresolved } from "./variants.ts";

export type Filling =
  | { readonly target: LiteralVariant }
  | {
      readonly target: ObjectVariant;
      /** The constants for fields that are, or may turn out to be, not given. In the order of the fields. */
      readonly defaults: ReadonlyMap<string, Space>;
      readonly missing: readonly Field[];
    };

function targetOf(macro: WithDefaults): { target: LiteralVariant | ObjectVariant; isChosen: boolean } {
  const { given, head, title, space } = macro;
  const variants = knownVariants(
    macro,
    space,
    (variant) => isNameable(variant) || space.members.length > 1,
    "`withDefaults` builds an object, or picks the `@default` member of an enum or union",
  );
  const isRecord = variants.length === 1 && variants[0]!.kind === "object";
  const tagged = variants.filter(({ isDefault }) => isDefault);
  const fitting = given ? possibleVariants(given.space, space) : [];
  const candidates = isRecord ? variants : fitting.length === 1 ? fitting : tagged;
  const [target, second] = candidates;
  if (
    given &&
    !isRecord &&
    (second || target?.kind !== "object" || (fitting.length !== 1 && mayBeAnother(given, target, fitting)))
  ) {
    throw invalidMacro(
      given.code,
      `\`${title}\` cannot tell which variant to build`,
      "give the discriminant, or name one object type; an enum takes no argument",
    );
  }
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

export function fillDefaults(macro: WithDefaults): Filling {
  const { target, isChosen } = targetOf(macro);
  if (target.kind === "literal") return { target };
  if (target.problem) throw unresolved(macro, target.problem);
  const defaults = new Map<string, Space>();
  const missing: Field[] = [];
  for (const field of target.fields.values()) {
    const given = macro.given?.fields.get(field.name);
    const isPromised = macro.filled.includes(field.name);
    const isNeeded = isPromised || !given || given.isUndefinable;
    if (!isNeeded && !given.isDoubtful) continue;
    const discriminant = isChosen ? discriminantsOf(target).get(field.name) : undefined;
    const value = discriminant ? spaceOf(discriminant) : constantFor(macro, field, isNeeded);
    if (isPromised && (!value || value.members.some(isUndefined))) missing.push(field);
    else if (value) defaults.set(field.name, value);
    else if (isNeeded && !field.isOptional && (!given || field.refusesUndefined)) missing.push(field);
  }
  return { target, defaults, missing };
}

/** A faulty tag is an error only where its value is needed: published types are full of prose in these tags. */
function constantFor(macro: WithDefaults, field: Field, isNeeded: boolean): Space | undefined {
  const tag = field.default;
  if (!tag) return undefined;
  if (tag.value && fits(tag.value, field.space)) return tag.value;
  if (!isNeeded) return undefined;
  if (tag.value) requireReadable(macro, field.space);
  throw new Refusal({
    code: "invalid-default",
    span: macro.head,
    place: tag.place,
    message: `the default of \`${field.name}\` ${tag.value ? `does not fit \`${field.space.spelling}\`` : "is not one constant"}`,
    label: tag.value ? `it is ${abridge(tag.value.spelling)}` : abridge(tag.fault),
    notes: [{ message: `\`${macro.title}\` needs it at`, place: macro.head }],
    help: `write one literal, constant or enum member, or an array or object of those; or pass \`${field.name}\``,
  });
}
