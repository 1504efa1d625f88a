// omitted-field and default-mismatch.
import type { Destructuring } from "../ast/sites.ts";
import type { Finding } from "../diagnostics/diagnostic.ts";
import { isOrAre, nameSome } from "../diagnostics/wording.ts";
import { areEqual, isConstant } from "../spaces/constants.ts";
import { discriminantsOf } from "../spaces/discriminants.ts";
import { isKnown, isNullish, type ObjectVariant } from "../spaces/space.ts";
import { exhaustiveNotes, type IsOn, openNote } from "./reporting.ts";

export function checkDestructuring(site: Destructuring, isOn: IsOn): Finding[] {
  const [object, second] = site.space.members.filter((member) => isKnown(member) && !isNullish(member));
  if (object?.kind !== "object" || second) return [];
  return [
    ...omittedFields(site, object, isOn),
    ...(isOn("default-mismatch", site.span) ? mismatchedDefaults(site, object) : []),
  ];
}

function omittedFields(site: Destructuring, object: ObjectVariant, isOn: IsOn): Finding[] {
  const { span, names, hasUnknownKey } = site;
  const { exhaustive } = object;
  const open = isOn("omitted-field", span) ? object.open : undefined;
  if ((!open && !exhaustive) || hasUnknownKey) return [];
  const tested = site.testedFields().filter((name) => discriminantsOf(object).has(name));
  const named = new Set([...names.map(({ name }) => name), ...tested]);
  const omitted = [...object.fields.values()].filter(
    (field) => !named.has(field.name) && field.role !== "private" && field.role !== "method" && !field.isHidden,
  );
  if (omitted.length === 0) return [];
  const missing = omitted.map(({ name }) => name);
  const list = nameSome(missing.map((name) => `\`${name}\``));
  return [
    {
      code: "omitted-field",
      span,
      message: `this destructuring of \`${object.spelling}\` leaves out ${list}`,
      label: `${list} ${isOrAre(missing)} not named`,
      missing,
      notes: [
        ...omitted
          .slice(0, 3)
          .map(({ name, declaredAt }) => ({ message: `\`${name}\` is declared at`, place: declaredAt }))
          .filter(({ place }) => place),
        ...(open ? [openNote(open)] : exhaustiveNotes(exhaustive)),
      ],
      help: "name each field, as `field: _field` if it is not needed",
      demandedByTag: exhaustive !== undefined,
    },
  ];
}

function mismatchedDefaults({ names }: Destructuring, object: ObjectVariant): Finding[] {
  return names.flatMap(({ name, fallback }): Finding[] => {
    const documented = fallback && object.fields.get(name)?.default;
    if (!fallback || !documented?.value || !isConstant(fallback.space) || areEqual(fallback.space, documented.value))
      return [];
    return [
      {
        code: "default-mismatch",
        span: fallback.span,
        message: `\`${name}\` defaults to ${fallback.space.spelling} here, but its \`@default\` is ${documented.value.spelling}`,
        notes: [{ message: "the tag is at", place: documented.place }],
        help: "make the two agree",
      },
    ];
  });
}
