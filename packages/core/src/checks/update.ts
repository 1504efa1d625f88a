import type { Update } from "../ast/macros.ts";
import { type Finding, Refusal } from "../diagnostics/diagnostic.ts";
import { didYouMean } from "../diagnostics/wording.ts";
import { isKnown, type ObjectVariant } from "../spaces/space.ts";
import { requireReadable, unresolved } from "./not-enumerable.ts";

function refuse(span: Finding["span"], message: string, help: string, notes?: Finding["notes"]): Refusal {
  return new Refusal({ code: "invalid-macro", span, message, help, notes });
}

/** What the base may be. */
export function basesOf(macro: Update): ObjectVariant[] {
  const { base } = macro;
  requireReadable(macro, base.space);
  return base.space.members.filter(isKnown).map((variant) => {
    if (variant.kind !== "object" || variant.form === "function") {
      const help =
        variant.kind === "opaque"
          ? "give it an object type, so that the fields can be checked"
          : "pass an object; narrow the value first if it may be something else";
      throw refuse(base.code, `\`update\` cannot copy \`${base.text}\`, which may be \`${variant.spelling}\``, help);
    }
    if (variant.form !== "plain" && !base.isNew && variant.spelling !== "object") {
      const notes = [
        {
          message:
            "a copy would lose its prototype and its private state, and `update` never changes an existing value",
        },
      ];
      throw refuse(
        base.code,
        `\`update\` cannot copy an existing instance of the class \`${variant.spelling}\``,
        "pass a `new` expression, or give the class a method that copies it",
        notes,
      );
    }
    return variant;
  });
}

export function checkUpdate(macro: Update): Finding[] {
  for (const base of basesOf(macro)) {
    for (const [name, { span }] of macro.patch.fields) {
      const field = base.fields.get(name);
      const notes = field?.declaredAt && [{ message: "it is declared at", place: field.declaredAt }];
      if (field?.role === "private")
        throw refuse(
          span,
          `\`${name}\` is not a public field of \`${base.spelling}\``,
          "set it through the constructor or a method",
          notes,
        );
      if (field?.role === "getter" && base.form !== "plain")
        throw refuse(
          span,
          `\`${name}\` of \`${base.spelling}\` has no setter`,
          "set the fields that it is computed from",
          notes,
        );
      if (field || base.hasOtherFields) continue;
      if (base.problem) throw unresolved(macro, base.problem);
      const names = [...base.fields.values()].filter(({ role }) => !role).map((known) => known.name);
      throw refuse(
        span,
        `\`${base.spelling}\` has no field \`${name}\``,
        didYouMean(name, names) ?? "`update` changes fields and adds none",
      );
    }
  }
  return [];
}
