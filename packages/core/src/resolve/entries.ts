// Which variant each entry of a written list or a table is a sample of.
import type { Value } from "../ast/code.ts";
import type { Call } from "../ast/macros.ts";
import { Refusal } from "../diagnostics/diagnostic.ts";
import { nameSome } from "../diagnostics/wording.ts";
import { nameOf } from "../spaces/discriminants.ts";
import { possibleVariants, variantsOf } from "../spaces/samples.ts";
import { isNameable, type Space, type Variant } from "../spaces/space.ts";
import { knownVariants, requireReadable } from "./variants.ts";

/** The variant that each entry is a sample of; none if it is no part of the type. */
export function resolveEntries(call: Call, space: Space, entries: readonly Value[]): (Variant | undefined)[] {
  // `string | null` has two variants to sample; `string` alone, or a hole in a list of literals, has no list.
  const isMixed =
    new Set(space.members.map((member) => (member.kind === "unbounded" ? member.id : member.kind))).size > 1;
  knownVariants(call, space, (variant) => isNameable(variant) || isMixed);
  return entries.map((entry) => {
    const [only] = entry.space.members;
    if (only?.kind === "opaque") requireReadable({ ...call, head: entry.code }, entry.space);
    const matches = possibleFor(entry, space);
    if (isSettled(entry, space, matches)) return matches[0];
    throw new Refusal({
      code: "invalid-macro",
      span: entry.code,
      message: `\`${call.title}\` cannot tell which variant \`${entry.text}\` is`,
      label: `it may be ${nameSome(matches.map(nameOf)).replace(/ and (?!.* and )/, " or ")}`,
      help: "write the value in place, or declare it with `as const` or `satisfies` instead of a wider type",
    });
  });
}

function possibleFor({ space: sample }: Value, space: Space): readonly Variant[] {
  const [only, second] = sample.members;
  return only && !second ? variantsOf(only, space) : possibleVariants(sample, space);
}

/** Whether its syntax or its type shows which variant the entry is, or that it is none. */
export function isSettled(
  entry: Value,
  space: Space,
  matches: readonly Variant[] = possibleFor(entry, space),
): boolean {
  return matches.length < 2 && (entry.space.members[0]?.kind !== "opaque" || space.members.length < 2);
}
