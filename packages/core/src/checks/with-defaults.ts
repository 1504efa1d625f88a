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
  const stray = macro.filled.find((name) => !target.fields.has(name));
  if (stray !== undefined)
    throw invalidMacro(
      macro.head,
      `\`${target.spelling}\` has no field \`${stray}\``,
      didYouMean(stray, [...target.fields.keys()]) ?? "remove it",
    );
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
  const names = missing.map(({ name, symbolKey }) => symbolKey ?? name);
  const list = nameSome(names.map((name) => `\`${name}\``));
  const orTag = missing.some(({ symbolKey }) => symbolKey) ? "" : ", or give the field a `@default` tag";
  const isGiven = missing.some(({ name }) => macro.given?.fields.has(name));
  const isPromised = missing.every(({ name }) => macro.filled.includes(name));
  return [
    {
      code: "missing-field",
      span: macro.head,
      message: `\`${macro.title}\` lacks ${isPromised ? "a default for " : ""}${list}`,
      label: `${list} ${isOrAre(missing)} ${isPromised ? "named as filled" : "required"}, with no default`,
      missing: names,
      notes: missing
        .slice(0, 3)
        .map(({ declaredAt }, index) => ({ message: `\`${names[index]}\` is declared at`, place: declaredAt }))
        .filter(({ place }) => place),
      help: isPromised
        ? "give the field a `@default` tag, or take it out of the second type argument"
        : `pass ${isGiven ? "a value that cannot be `undefined`" : "a value"}${orTag}`,
    },
  ];
}
