import { major, minor, type Pair, type Verdict } from "./change.ts";
import type { Atom, Declaration } from "../surface.ts";
import { tagChanges } from "./tags.ts";
import { variantAdded, variantRemoved } from "./variants.ts";

/** The variants of an enum are its values, but users of an exported one also depend on the names of its members. */
export function enumChanges({ before, after }: Pair<Declaration>): Verdict[] {
  const membersOf = ({ enumMembers }: Declaration): Map<string | undefined, Atom> =>
    new Map(enumMembers!.map((atom) => [atom.member, atom]));
  const [old, current] = [membersOf(before), membersOf(after)];
  const oldValues = new Set([...old.values()].map(({ key }) => key));
  const verdicts = tagChanges({ before: before.shape!.tag, after: after.shape!.tag });
  for (const [name, member] of old) if (!current.has(name)) verdicts.push(variantRemoved(member.label));
  for (const [name, member] of current) {
    const oldKey = old.get(name)?.key;
    if (oldKey === member.key) continue;
    if (oldKey !== undefined) {
      verdicts.push(major(`the value of ${member.label} changed`, "compiled code and stored data hold the old value"));
    } else if (oldValues.has(member.key)) {
      verdicts.push(minor(`member ${member.label} added`, "it is another name for an existing value"));
    } else verdicts.push(variantAdded(member.label, member, before.shape!));
  }
  return verdicts;
}
