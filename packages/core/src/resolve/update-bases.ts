// What `update` is asked to copy.
import type { Update } from "../ast/macros.ts";
import { invalidMacro } from "../diagnostics/diagnostic.ts";
import { isKnown, type ObjectVariant } from "../spaces/space.ts";
import { requireReadable } from "./variants.ts";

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
      throw invalidMacro(
        base.code,
        `\`update\` cannot copy \`${base.text}\`, which may be \`${variant.spelling}\``,
        help,
      );
    }
    const { origin } = base;
    const isInstance = variant.form !== "plain" && variant.spelling !== "object";
    if (origin.kind === "private" || (isInstance && origin.kind !== "new")) {
      const notes = [
        {
          message: "a copy would lose its private state, and `update` never changes an existing value",
        },
      ];
      throw invalidMacro(
        base.code,
        `\`update\` cannot copy an existing instance of the class \`${origin.kind === "private" ? origin.className : variant.spelling}\``,
        "pass a `new` expression, or give the class a method that copies it",
        notes,
      );
    }
    return variant;
  });
}
