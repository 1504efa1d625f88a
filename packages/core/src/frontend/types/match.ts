// Pairs the checker's members with the leaves that were written for them.
import { type FreshableType, type Type, TypeFlags } from "typescript/sync";
import { remember } from "../../lazy.ts";
import { literalId } from "../../spaces/build.ts";
import type { Variant } from "../../spaces/space.ts";
import type { Leaf } from "../declarations/leaf.ts";
import { shapeOf } from "../declarations/shapes.ts";
import type { Context } from "./context.ts";
import { exactValueOf, valueOf } from "./variants.ts";

export interface Match {
  /** The place of its first leaf. */
  readonly rank: number;
  readonly leaves: Leaf[];
}

export function matchLeaves(context: Context, members: readonly Type[], leaves: readonly Leaf[]): Map<Type, Match> {
  const matches = new Map<Type, Match>();
  const pair = (member: Type, rank: number): void =>
    void remember(matches, member, () => ({ rank, leaves: [] })).leaves.push(leaves[rank]!);

  const byValue = new Map<string, Type[]>();
  const others = new Set<Type>();
  for (const member of members) {
    // The leaf of an enum member has the checker's word for its value, and any other has the text's.
    const literal = member.flags & TypeFlags.EnumLiteral ? valueOf(member) : exactValueOf(context, member);
    if (literal) remember(byValue, literalId(literal.value), () => []).push(member);
    else others.add(member);
  }
  let open: number[] = [];
  leaves.forEach((leaf, rank) => {
    if (leaf.kind !== "value") return void (leaf.kind !== "problem" && open.push(rank));
    const same = byValue.get(literalId(leaf.value)) ?? [];
    // Two enums can share a value. The leaf's own declaration says which member it is.
    const own = same.length > 1 && leaf.at ? context.checker.getTypeAtLocation(leaf.at) : undefined;
    for (const member of own && same.includes(own) ? [own] : same) pair(member, rank);
  });
  if (others.size === 0 || open.length === 0) return matches;
  if (members.length === 1 && open.length === 1) return (pair(members[0]!, open[0]!), matches);

  // Each way of telling is tried on what the surer ways left over.
  const settle = (find: (leaf: Leaf, rank: number) => Type | undefined): void => {
    open = open.filter((rank) => {
      const member = find(leaves[rank]!, rank);
      if (member) pair(member, rank);
      return !member;
    });
  };
  const unmatched = (): Type[] => [...others].filter((member) => !matches.has(member));

  const sited = open.filter((rank) => leaves[rank]!.site);
  const siteTypes = sited.length ? context.checker.getTypeAtLocation(sited.map((rank) => leaves[rank]!.site!)) : [];
  const typeAt = new Map(sited.map((rank, index) => [rank, regular(siteTypes[index]!)]));
  settle((_, rank) => (others.has(typeAt.get(rank)!) ? typeAt.get(rank) : undefined));

  let candidates = unmatched();
  if (candidates.length === 0) return matches;
  const indexes = new Map<string, Map<string, Type[]>>();
  settle((leaf) => {
    let fitting: Type[] | undefined;
    for (const [name, id] of discriminantsOf(context, leaf)) {
      const same = remember(indexes, name, () => groupByField(context, candidates, name)).get(id) ?? [];
      fitting = fitting ? fitting.filter((member) => same.includes(member)) : same;
    }
    return fitting?.length === 1 ? fitting[0] : undefined;
  });

  candidates = unmatched();
  settle((leaf) => {
    const index = candidates.findIndex((member) => isDeclaredBy(context, member, leaf));
    return index < 0 ? undefined : candidates.splice(index, 1)[0];
  });
  return matches;
}

/** At its declaration, a computed enum member has a type of its own. */
function regular(type: Type): Type {
  return (type.flags & TypeFlags.Enum ? (type as FreshableType).getRegularType() : undefined) ?? type;
}

function discriminantsOf({ reader }: Context, leaf: Leaf): [name: string, id: string][] {
  const found: [string, string][] = [];
  reader.read(() => {
    const parts =
      leaf.kind === "list"
        ? [...leaf.items().entries()]
        : [...shapeOf(reader, leaf).members].map(([name, { written }]) => [name, written] as const);
    for (const [name, written] of parts) {
      const [only, second] = written();
      if (only?.kind === "value" && !second) found.push([String(name), literalId(only.value)]);
    }
    return [];
  });
  return found;
}

function groupByField(context: Context, members: readonly Type[], name: string): Map<string, Type[]> {
  const groups = new Map<string, Type[]>();
  for (const member of members) {
    const type =
      member.flags & (TypeFlags.Object | TypeFlags.Intersection)
        ? context.checker.getTypeOfPropertyOfType(member, name)
        : undefined;
    const literal = type && exactValueOf(context, type);
    if (literal) remember(groups, literalId(literal.value), () => []).push(member);
  }
  return groups;
}

function isDeclaredBy(context: Context, member: Type, leaf: Leaf): boolean {
  if (leaf.kind === "list") return member.isTupleType() || context.checker.isArrayType(member);
  if (leaf.kind === "intersection") {
    return (
      member.isIntersectionType() &&
      member.getTypes().every((part) => flatten(leaf).some((own) => isDeclaredBy(context, part, own)))
    );
  }
  const symbol = member.getSymbol();
  return (
    leaf.kind === "object" && symbol !== undefined && context.symbols.declarationsOf(symbol).includes(leaf.nodes[0]!)
  );
}

function flatten(leaf: Leaf): readonly Leaf[] {
  return leaf.kind === "intersection" ? leaf.parts.flatMap(flatten) : [leaf];
}

const KIND_ORDER = ["number", "bigint", "string", "boolean", "other", "object", "undefined"];

/** What is written nowhere comes last, sorted. */
export function inWrittenOrder(
  lowered: readonly { type: Type; variant: Variant }[],
  matches: ReadonlyMap<Type, Match>,
): Variant[] {
  const keyOf = (variant: Variant): [number, string | number | bigint] => {
    if (variant.kind !== "literal") return [KIND_ORDER.indexOf("other"), variant.spelling];
    const { value } = variant;
    return [
      KIND_ORDER.indexOf(typeof value),
      typeof value === "number" || typeof value === "bigint" ? value : String(value),
    ];
  };
  const sorted = lowered.toSorted((a, b) => {
    const [rankA, rankB] = [matches.get(a.type)?.rank ?? Infinity, matches.get(b.type)?.rank ?? Infinity];
    if (rankA !== rankB) return rankA < rankB ? -1 : 1;
    const [[kindA, keyA], [kindB, keyB]] = [keyOf(a.variant), keyOf(b.variant)];
    return kindA - kindB || (keyA < keyB ? -1 : Number(keyA > keyB));
  });
  return sorted.map(({ variant }) => variant);
}
