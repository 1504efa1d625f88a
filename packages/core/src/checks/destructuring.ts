// omitted-field and default-mismatch.
import type { Destructuring } from "../ast/sites.ts";
import type { Finding } from "../diagnostics/diagnostic.ts";
import { areEqual, isConstant } from "../spaces/constants.ts";
import { discriminantsOf } from "../spaces/discriminants.ts";
import { isKnown, isNullish, type ObjectVariant } from "../spaces/space.ts";
import { omittedFields } from "./omitted-fields.ts";
import type { IsOn } from "./reporting.ts";

export function checkDestructuring(site: Destructuring, isOn: IsOn): Finding[] {
  const [object, second] = site.space.members.filter((member) => isKnown(member) && !isNullish(member));
  if (object?.kind !== "object" || second) return [];
  return [
    ...omittedFromDestructuring(site, object, isOn),
    ...(isOn("default-mismatch", site.span) ? mismatchedDefaults(site, object) : []),
  ];
}

function omittedFromDestructuring(site: Destructuring, object: ObjectVariant, isOn: IsOn): Finding[] {
  const { span, names, hasUnknownKey } = site;
  if (!(object.open ?? object.exhaustive) || hasUnknownKey) return [];
  const tested = site.testedFields().filter((name) => discriminantsOf(object).has(name));
  const named = new Set([...names.map(({ name }) => name), ...tested]);
  const help = "name each field, as `field: _field` if it is not needed";
  return omittedFields({ span, what: "destructuring", named, help }, object, isOn);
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
