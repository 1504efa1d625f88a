// omitted-field, for whatever takes an object apart by naming its fields.
import type { Pattern } from "../coverage/pattern.ts";
import type { Finding } from "../diagnostics/diagnostic.ts";
import { isOrAre, nameSome } from "../diagnostics/wording.ts";
import type { Span } from "../files/source.ts";
import { discriminantsOf } from "../spaces/discriminants.ts";
import type { Field, ObjectVariant } from "../spaces/space.ts";
import { exhaustiveNotes, type IsOn, openNote } from "./reporting.ts";

export interface FieldNaming {
  readonly span: Span;
  /** "destructuring" */
  readonly what: string;
  readonly named: ReadonlySet<string>;
  readonly help: string;
}

export function fieldsToName(object: ObjectVariant, span: Span, isOn: IsOn): Field[] {
  if (!object.exhaustive && !(isOn("omitted-field", span) && object.open)) return [];
  return [...object.fields.values()].filter(
    ({ role, isHidden }) => role !== "private" && role !== "method" && !isHidden,
  );
}

export function omittedFields({ span, what, named, help }: FieldNaming, object: ObjectVariant, isOn: IsOn): Finding[] {
  const omitted = fieldsToName(object, span, isOn).filter(({ name }) => !named.has(name));
  if (omitted.length === 0) return [];
  const { exhaustive } = object;
  const open = isOn("omitted-field", span) ? object.open : undefined;
  const missing = omitted.map(({ name }) => name);
  const list = nameSome(missing.map((name) => `\`${name}\``));
  return [
    {
      code: "omitted-field",
      span,
      message: `this ${what} of \`${object.spelling}\` leaves out ${list}`,
      label: `${list} ${isOrAre(missing)} not named`,
      missing,
      notes: [
        ...omitted
          .slice(0, 3)
          .map(({ name, declaredAt }) => ({ message: `\`${name}\` is declared at`, place: declaredAt }))
          .filter(({ place }) => place),
        ...(open ? [openNote(open)] : exhaustiveNotes(exhaustive)),
      ],
      help,
      demandedByTag: exhaustive !== undefined,
    },
  ];
}

/** Looks at each `{ … }` in a pattern that stands for one variant. A field that has one value need not be named. */
export function omittedFromPattern(span: Span, pattern: Pattern, isOn: IsOn): Finding[] {
  if (pattern.kind === "wildcard") return [];
  return pattern.options.flatMap(({ variant, fields, isSpelledOut }) => {
    const inner = [...new Set(fields?.values())].flatMap((field) => omittedFromPattern(span, field, isOn));
    if (!isSpelledOut || variant.kind !== "object" || !(variant.exhaustive ?? variant.open)) return inner;
    const named = new Set([...fields!.keys(), ...discriminantsOf(variant).keys()]);
    const help = "name each field, as `field: unknown` if any value will do";
    return [...omittedFields({ span, what: "pattern", named, help }, variant, isOn), ...inner];
  });
}
