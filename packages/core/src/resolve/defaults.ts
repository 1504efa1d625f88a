// What fills each field of the object that `withDefaults` builds.
import type { Patch, PatchField, WithDefaults } from "../ast/macros.ts";
import { invalidMacro, Refusal } from "../diagnostics/diagnostic.ts";
import { abridge } from "../diagnostics/wording.ts";
import { object, spaceOf } from "../spaces/build.ts";
import { areEqual, fits } from "../spaces/constants.ts";
import { candidatesFor, discriminantsOf, memberWithId } from "../spaces/discriminants.ts";
import { couldBe } from "../spaces/samples.ts";
import {
  type Field,
  isUndefined,
  type LiteralVariant,
  mayBeUndefined,
  type ObjectVariant,
  type Space,
  typeofVariant,
  type Variant,
} from "../spaces/space.ts";
import { targetOf, valuesOf } from "./default-target.ts";
import { requireReadable, unresolved } from "./variants.ts";

interface ObjectFilling {
  readonly target: ObjectVariant;
  /** The constants for fields that are, or may turn out to be, not given. In the order of the fields. */
  readonly defaults: ReadonlyMap<string, Space>;
  readonly missing: readonly Field[];
}

export type Filling = { readonly target: LiteralVariant } | ObjectFilling;

type GivenField = (name: string) => Pick<PatchField, "isUndefinable" | "isDoubtful"> | undefined;

export function fillDefaults(macro: WithDefaults): Filling {
  const chosen = targetOf(macro);
  if (!chosen) return fillAnyVariant(macro, macro.given!);
  const { target, isChosen } = chosen;
  return target.kind === "literal"
    ? { target }
    : fill(macro, target, isChosen, (name) => macro.given?.fields.get(name));
}

function fill(macro: WithDefaults, target: ObjectVariant, isChosen: boolean, givenField: GivenField): ObjectFilling {
  if (target.problem) throw unresolved(macro, target.problem);
  const defaults = new Map<string, Space>();
  const missing: Field[] = [];
  for (const field of target.fields.values()) {
    if (field.symbolKey && macro.given && bringsSymbolField(macro.given, field.name)) continue;
    const given = field.symbolKey ? undefined : givenField(field.name);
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

/** Only a spread copies such a field. Outside a literal, a function may be a method, which stays on its prototype. */
function bringsSymbolField({ type, isLiteral }: Patch, name: string): boolean {
  const isCopied = (value: Variant): boolean =>
    !isUndefined(value) && (isLiteral || typeofVariant(value) !== "function");
  return type.members.every(
    (member) => member.kind === "object" && member.fields.get(name)?.space.members.every(isCopied),
  );
}

/** The argument may be of several variants. Which it is does not matter if it lacks nothing, and all are filled alike. */
function fillAnyVariant(macro: WithDefaults, given: Patch): ObjectFilling {
  const { space, title } = macro;
  const refusal = (cause: string): Refusal =>
    invalidMacro(
      given.code,
      `\`${title}\` cannot tell which variant to build${cause}`,
      "give the discriminant, narrow the argument to one variant, or name one object type; an enum takes no argument",
    );
  const { members } = valuesOf(given);
  const fillings = members.flatMap((member) => {
    if (member.kind !== "object") throw refusal("");
    return variantsThatMayBe(member, space).map((variant) => {
      if (variant.kind !== "object" || variant.form !== "plain") throw refusal("");
      return fill(macro, variant, false, (name) =>
        members.length > 1 ? fieldIn(member, name) : given.fields.get(name),
      );
    });
  });
  const [first] = fillings;
  if (!first) throw refusal("");
  const [lacking] = fillings.flatMap(({ missing }) => missing);
  if (lacking) throw refusal(`, and one would lack \`${lacking.symbolKey ?? lacking.name}\``);
  const differing = [...new Set(fillings.flatMap(({ defaults }) => [...defaults.keys()]))].find((name) =>
    fillings.some(({ defaults }) => !defaults.has(name) || !areEqual(defaults.get(name)!, first.defaults.get(name)!)),
  );
  if (differing !== undefined) throw refusal(`, and they do not share a default for \`${differing}\``);

  const targets = fillings.map(({ target }) => target);
  const target: ObjectVariant = {
    ...object(
      [],
      targets.some(({ hasOtherFields }) => hasOtherFields),
    ),
    spelling: space.spelling,
    fields: new Map(targets.flatMap(({ fields }) => [...fields])),
    open: targets.map(({ open }) => open).find((tag) => tag && !tag.promisesDefaults),
  };
  return { ...first, target };
}

function variantsThatMayBe(member: ObjectVariant, space: Space): Variant[] {
  const same = memberWithId(space, member.id);
  return same ? [same] : candidatesFor(member, space).filter((variant) => couldBe(member, variant, 0));
}

function fieldIn({ fields }: ObjectVariant, name: string): ReturnType<GivenField> {
  const field = fields.get(name);
  return field && { isUndefinable: mayBeUndefined(field.space), isDoubtful: true };
}

/** A faulty tag is an error only where its value is needed: published types are full of prose in these tags. */
function constantFor(macro: WithDefaults, field: Field, isNeeded: boolean): Space | undefined {
  const tag = field.default;
  if (!tag) return undefined;
  if (field.symbolKey) {
    throw new Refusal({
      code: "invalid-default",
      span: macro.head,
      message: `\`${macro.title}\` cannot fill \`${field.symbolKey}\`, whose key is a symbol`,
      notes: [{ message: "its default is at", place: tag.place }],
      help: `pass \`${field.symbolKey}\`, or give the field a name for its key`,
    });
  }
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
    help: `${(!tag.value && tag.help) || "write one literal, constant or enum member, or an array or object of those"}; or pass \`${field.name}\``,
  });
}
