// Asks the checker what is left of a subject once every condition of a ladder has failed.
// The code need not name the subject there, so an overlay does: `last` becomes `((last) || subject, last)`.
import * as ts from "typescript/ast";
import { type Checker, type Type, TypeFlags, TypeFormatFlags } from "typescript/sync";
import { overlayOf } from "../../checker/overlay.ts";
import type { Variant } from "../../spaces/space.ts";
import { nodeAt } from "../syntax/nodes.ts";
import type { Context } from "../types/context.ts";
import { constraintOf, membersOf } from "../types/space.ts";
import { typeOfVariant } from "../types/variants.ts";

/** `alsoFailed` are operands of the conditions, to be taken as false too. */
export function leftByNarrowing(
  { view, checker, file }: Context,
  conditions: readonly ts.Node[],
  alsoFailed: readonly ts.Node[],
  subject: ts.Node,
): (variant: Variant) => boolean {
  const last = conditions.at(-1)!;
  // The label of a `case` is not narrowed by the labels before it.
  const failed = [...(ts.isCaseClause(last.parent) ? conditions : [last]), ...alsoFailed]
    .map((node) => `(${node.getText()}) || `)
    .join("");
  // A statement that starts with a bracket could continue the line before.
  const opening = `${ts.isConditionalExpression(last.parent) ? "true && " : ""}(${failed}(`;
  const start = last.getStart();
  // With a type to satisfy, a generic subject is narrowed as its constraint.
  const probe = `${opening}(${subject.getText()}) satisfies unknown), `;
  const program = overlayOf(view, `${file.fileName} ${start} ${probe}`, () => [
    { source: file, offset: start, text: probe },
    { source: file, offset: last.end, text: ")" },
  ]);
  const probed = nodeAt(program.getSourceFile(file.fileName)!, start + opening.length);
  const other = program.getProject().checker;
  const type = constraintOf({ checker: other }, other.getTypeAtLocation(probed));
  // Once `shape` is `never`, `shape.kind` has no type at all.
  const members = type.flags & TypeFlags.Any ? [] : membersOf(type);
  const left = new Set(members.flatMap((member) => spellingsOf(other, member)));
  return (variant) => {
    const own = typeOfVariant(variant);
    return own !== undefined && left.has(spellingsOf(checker, own)[0]!);
  };
}

/** Two programs share no types, but spell them alike. Narrowing may have intersected a member with something. */
function spellingsOf(checker: Checker, type: Type): string[] {
  const flags = TypeFormatFlags.NoTruncation | TypeFormatFlags.UseFullyQualifiedType;
  const spell = (part: Type): string =>
    part.flags & TypeFlags.UniqueESSymbol
      ? `typeof ${part.getSymbol()?.name}`
      : checker.typeToString(part, undefined, flags);
  return [type, ...(type.isIntersectionType() ? type.getTypes() : [])].map(spell);
}
