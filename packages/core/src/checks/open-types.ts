// closed-assumption and foreign-construction.
import type { OpenTypeUse } from "../ast/sites.ts";
import type { Finding } from "../diagnostics/diagnostic.ts";
import type { Span } from "../files/source.ts";
import type { Tag } from "../spaces/space.ts";
import { openNote } from "./reporting.ts";

export function checkOpenTypeUse({ kind, span, tag, gains }: OpenTypeUse): Finding {
  const name = `\`${tag.typeName}\``;
  const partial = `\`Partial<Record<${gains === "field" ? "keyof " : ""}${tag.typeName}, ...>>\``;
  const assumption = (what: string, help: string): Finding => ({
    code: "closed-assumption",
    span,
    message: `this ${what} will stop compiling when ${name} gains a ${gains}`,
    notes: [openNote(tag)],
    help,
  });
  switch (kind) {
    case "never-assertion":
      return assumption(
        "`never` assertion",
        "handle the unknown value instead; to hear of new variants, turn on `omitted-variant`",
      );
    case "match":
      return assumption("`exhaustive()`", "end the match with `otherwise`, and handle the unknown value there");
    case "table":
      return assumption("table", `make it a ${partial}, and handle the missing entry`);
    case "look-up":
      return assumption("look-up", `give the table the type ${partial}, and handle the missing entry`);
    case "field-access":
      return assumption("use of a field", "test for the variants that have the field, and handle the rest apart");
    case "narrower-type":
      return assumption(
        "value",
        `it goes where only today's ${gains}s fit; widen that type, or let only the ${gains}s that you know get here`,
      );
    case "other":
      return assumption(
        "code",
        gains === "field"
          ? "name the fields or elements that you need, and leave room for more"
          : "add a fallback for the variants to come",
      );
    case "object-literal":
      return foreignConstruction(span, "an object literal cannot create", tag);
    case "creation":
      return foreignConstruction(span, "a value put together here cannot stand for", tag);
    case "implements":
      return {
        ...foreignConstruction(span, "a class cannot implement", tag),
        help: "extend or wrap a value that its package makes",
      };
  }
}

export function foreignConstruction(span: Span, cannot: string, tag: Tag): Finding {
  return {
    code: "foreign-construction",
    span,
    message: `${cannot} \`${tag.typeName}\`, since its package may add fields`,
    notes: [openNote(tag)],
    help: tag.promisesDefaults
      ? `use \`withDefaults<${tag.typeName}>({ ... })\``
      : "get a value from its package, and change it with a spread or `update`",
  };
}
