import type { Update } from "../ast/macros.ts";
import { type Finding, invalidMacro } from "../diagnostics/diagnostic.ts";
import { didYouMean } from "../diagnostics/wording.ts";
import { unresolved } from "../resolve/variants.ts";
import { basesOf } from "../resolve/update-bases.ts";

export function checkUpdate(macro: Update): Finding[] {
  for (const base of basesOf(macro)) {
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
      const names = [...base.fields.values()].filter(({ role }) => !role).map((known) => known.name);
      throw invalidMacro(
        span,
        `\`${base.spelling}\` has no field \`${name}\``,
        didYouMean(name, names) ?? "`update` changes fields and adds none",
      );
    }
  }
  return [];
}
