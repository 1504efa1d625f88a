import type { WithDefaults } from "../ast/macros.ts";
import { type Finding, invalidMacro } from "../diagnostics/diagnostic.ts";
import { didYouMean, isOrAre, nameSome } from "../diagnostics/wording.ts";
import { foreignConstruction } from "./open-types.ts";
import { fillDefaults } from "../resolve/defaults.ts";

export function checkWithDefaults(macro: WithDefaults): Finding[] {
  const filling = fillDefaults(macro);
  if (!("missing" in filling)) return [];
  const { target, missing } = filling;
  for (const [name, { span, isWritten }] of macro.given?.fields ?? []) {
    if (!isWritten || target.fields.has(name) || target.hasOtherFields) continue;
    throw invalidMacro(
      span,
      `\`${target.spelling}\` has no field \`${name}\``,
      didYouMean(name, [...target.fields.keys()]) ?? "remove it",
    );
  }
  if (target.open && !target.open.promisesDefaults) {
    const finding = foreignConstruction(macro.head, "`withDefaults` cannot create", target.open);
    return [
      {
        ...finding,
        notes: [
          ...finding.notes!,
          { message: "only `@nonExhaustive defaults` promises that new fields will have defaults" },
        ],
      },
    ];
  }
  if (missing.length === 0) return [];
  const list = nameSome(missing.map(({ name }) => `\`${name}\``));
  const isGiven = missing.some(({ name }) => macro.given?.fields.has(name));
  return [
    {
      code: "missing-field",
      span: macro.head,
      message: `\`${macro.title}\` lacks ${list}`,
      label: `${list} ${isOrAre(missing)} required, with no default`,
      missing: missing.map(({ name }) => name),
      notes: missing
        .slice(0, 3)
        .map(({ name, declaredAt }) => ({ message: `\`${name}\` is declared at`, place: declaredAt }))
        .filter(({ place }) => place),
      help: `pass ${isGiven ? "a value that cannot be `undefined`" : "a value"}, or give the field a \`@default\` tag`,
    },
  ];
}
