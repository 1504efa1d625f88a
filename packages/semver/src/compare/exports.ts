import { type Change, type ExportName, major, minor, type Pair, PairMap, type Unchecked } from "./change.ts";
import type { Declaration, Entry, Surface } from "../surface.ts";

export interface ExportPair extends Pair<Declaration> {
  readonly name: ExportName;
}

export interface PairedExports {
  /** Each once, under its first name: the main entry comes first, then short names. */
  readonly pairs: ExportPair[];
  readonly changes: Change[];
  readonly unchecked: Unchecked[];
}

const BREAKS_IMPORTS = "code that imports it no longer compiles";
const IS_NEW = "existing code does not use it";

/** Pairs the entries of two versions, and within them the exports and the members of namespaces. */
export function pairExports(before: Surface, after: Surface): PairedExports {
  const result: PairedExports = { pairs: [], changes: [], unchecked: [] };
  const seen = new PairMap<Declaration, true>();
  // A declaration that comes or goes under many names is one change.
  const mentioned = new Set<Declaration>();
  const mention = (declaration: Declaration, change: Change): void => {
    if (!mentioned.has(declaration)) result.changes.push(change);
    mentioned.add(declaration);
  };

  const pairMembers = (root: ExportPair): void => {
    const queue = [root];
    for (const pair of queue) {
      if (seen.get(pair)) continue;
      seen.set(pair, true);
      const problem = pair.before.problem ?? pair.after.problem;
      if (problem) {
        result.unchecked.push({ ...pair.name, problem });
        continue;
      }
      result.pairs.push(pair);
      result.changes.push(...meaningChanges(pair));
      for (const member of namesOf(pair)) {
        const [from, to] = [pair.before.members.get(member), pair.after.members.get(member)];
        const own = member === "default" && from && to ? to.localName : member;
        const name = { ...pair.name, type: pair.name.type ? `${pair.name.type}.${own}` : own };
        if (from && to) queue.push({ name, before: from, after: to });
        else if (from) mention(from, { ...name, ...major("export removed", BREAKS_IMPORTS) });
        else if (to) mention(to, { ...name, ...minor("export added", IS_NEW) });
      }
    }
  };

  const subpaths = new Set([...before.entries, ...after.entries].map(({ subpath }) => subpath));
  for (const subpath of [...subpaths].sort()) {
    const entry = subpath === "." ? undefined : subpath;
    const [old, current] = [modulesAt(before.entries, subpath), modulesAt(after.entries, subpath)];
    for (const condition of new Set([...old.keys(), ...current.keys()])) {
      const [from, to] = [moduleFor(old, condition), moduleFor(current, condition)];
      const what = old.size > 0 && current.size > 0 ? `entry for \`${condition}\`` : "entry";
      const name = { type: "", entry, condition: condition === "import" ? undefined : condition };
      if (from && to) pairMembers({ name, before: from, after: to });
      else if (from) mention(from, { type: subpath, ...major(`${what} removed`, BREAKS_IMPORTS) });
      else if (to) mention(to, { type: subpath, ...minor(`${what} added`, IS_NEW) });
    }
  }
  return result;
}

function modulesAt(entries: readonly Entry[], subpath: string): Map<string, Declaration> {
  return new Map(entries.filter((entry) => entry.subpath === subpath).map((entry) => [entry.condition, entry.module]));
}

/** A version that does not know a condition, such as `browser`, gives such users its plain entry. */
function moduleFor(modules: ReadonlyMap<string, Declaration>, condition: string): Declaration | undefined {
  return modules.get(condition) ?? (condition === "require" ? undefined : modules.get("import"));
}

/** `default` is last, so that a type goes by its exported name if it has one. */
function namesOf({ before, after }: Pair<Declaration>): string[] {
  const names = new Set([...before.members.keys(), ...after.members.keys()]);
  const hasDefault = names.delete("default");
  return [...[...names].sort(), ...(hasDefault ? ["default"] : [])];
}

function meaningChanges({ name, before, after }: ExportPair): Change[] {
  const meanings = [
    ["type", before.shape !== undefined, after.shape !== undefined],
    ["value", before.isValue, after.isValue],
  ] as const;
  return meanings.flatMap(([meaning, was, is]) => {
    if (was === is) return [];
    const verdict = was
      ? major(`no longer exported as a ${meaning}`, `code that uses it as a ${meaning} no longer compiles`)
      : minor(`now also exported as a ${meaning}`, IS_NEW);
    return { ...name, ...verdict };
  });
}
