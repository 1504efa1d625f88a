// What the options of a macro leave to be demanded.
import type { Outputs } from "../ast/macros.ts";
import { Refusal } from "../diagnostics/diagnostic.ts";
import type { Budget } from "../limits.ts";
import { memberWithId } from "../spaces/discriminants.ts";
import type { Space } from "../spaces/space.ts";
import { firstLevel } from "./positions.ts";
import { isSameVariant, Selection } from "./selection.ts";

export interface Scope {
  readonly space: Space;
  readonly depth: number;
  readonly waivers: Selection;
  readonly isStandard: Outputs["isStandard"];
}

export function scopeOf(macro: Outputs, budget: Budget): Scope {
  const { space, depth, of, ignore, exclude } = macro;
  return {
    space: of ?? space,
    isStandard: macro.isStandard,
    depth: of ? depthWithin(macro, of, budget) : depth,
    waivers: new Selection([...(ignore?.members ?? []), ...(exclude?.members ?? [])], budget),
  };
}

export function holds(space: Space, wanted: Space): boolean {
  return wanted.members.some((member) => {
    const own = member.kind === "future" ? undefined : memberWithId(space, member.id);
    return own !== undefined && isSameVariant(own, member);
  });
}

/** How many levels are left to look at from where `of` first occurs. */
function depthWithin({ space, depth, head, title }: Outputs, of: Space, budget: Budget): number {
  const level = firstLevel(space, depth, budget, (inner) => holds(inner, of));
  if (level !== undefined) return depth - level + 1;
  throw new Refusal({
    code: "invalid-macro",
    span: head,
    message: `\`${title}\` asks for \`${of.spelling}\`, which does not occur in \`${space.spelling}\``,
    help: "name the type of the result, or of one of its fields or elements within `depth`",
  });
}
