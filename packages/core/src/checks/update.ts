import type { Update } from "../ast/macros.ts";
import { type Finding, invalidMacro, type Refusal } from "../diagnostics/diagnostic.ts";
import { didYouMean } from "../diagnostics/wording.ts";
import type { Span } from "../files/source.ts";
import { unresolved } from "../resolve/variants.ts";
import { basesOf } from "../resolve/update-bases.ts";
import { discriminantsOf } from "../spaces/discriminants.ts";
import { isUndefined, type ObjectVariant, type Variant } from "../spaces/space.ts";
import { requireVariantKept } from "./update-variants.ts";

export function checkUpdate(macro: Update): Finding[] {
  const bases = basesOf(macro);
  requireKnownFields(macro, bases);
  requireKnownClearing(macro, bases);
  requireVariantKept(macro, bases);
  return [];
}

function requireKnownFields(macro: Update, bases: readonly ObjectVariant[]): void {
  for (const base of bases) {
    for (const [name, { span }] of macro.patch.fields) {
      const field = base.fields.get(name);
      const notes = field?.declaredAt && [{ message: "it is declared at", place: field.declaredAt }];
      if (field?.role === "private")
        throw invalidMacro(
          span,
          `\`${name}\` is not a public field of \`${base.spelling}\``,
          "set it through the constructor or a method",
          notes,
        );
      if (field?.role === "getter" && base.form !== "plain")
        throw invalidMacro(
          span,
          `\`${name}\` of \`${base.spelling}\` has no setter`,
          "set the fields that it is computed from",
          notes,
        );
      if (field || base.hasOtherFields) continue;
      if (base.problem) throw unresolved(macro, base.problem);
      // It may belong to the variant that the copy becomes, which `requireVariantKept` looks into.
      const setsVariant = [...discriminantsOf(base).keys()].some((key) => macro.patch.fields.get(key)?.isWritten);
      if (setsVariant && bases.some(({ fields }) => fields.has(name))) continue;
      const names = [...base.fields.values()].filter(({ role }) => !role).map((known) => known.name);
      throw invalidMacro(
        span,
        `\`${base.spelling}\` has no field \`${name}\``,
        didYouMean(name, names) ?? "`update` changes fields and adds none",
      );
    }
  }
}

/** Whether `undefined` clears a field or is ignored depends on the field's type, which a type parameter hides. */
function requireKnownClearing({ base, patch }: Update, bases: readonly ObjectVariant[]): void {
  const help =
    "name a type without type parameters, as in `update<Pet>(...)`, or write out fields that cannot be `undefined`";
  const refusal = (span: Span, what: string): Refusal =>
    invalidMacro(
      span,
      `\`update\` cannot tell whether \`undefined\` may be put into ${what} of the generic \`${base.text}\``,
      help,
    );
  if (
    base.isGeneric &&
    (!patch.isLiteral || patch.isOpaque || [...patch.fields.values()].some(({ isWritten }) => !isWritten))
  )
    throw refusal(patch.code, "the fields");
  for (const [name, { span }] of patch.fields) {
    const isUndecided = ({ fields }: ObjectVariant): boolean => {
      const { members = [] } = fields.get(name)?.space ?? {};
      if (members.some(isUndefined)) return base.isGeneric;
      return members.some((member) => member.kind === "opaque" && (member.reason === "generic" || base.isGeneric));
    };
    const givesUndefined = (member: Variant): boolean =>
      member.kind === "object" && (member.fields.get(name)?.space.members.some(isUndefined) ?? false);
    if (bases.some(isUndecided) && patch.space.members.some(givesUndefined)) throw refusal(span, `\`${name}\``);
  }
}
