// Turns the choices that led the search to a gap into values in TypeScript's spelling.
import { lazy, remember } from "../lazy.ts";
import { MAX_MISSING } from "../limits.ts";
import { discriminantsOf, nameOf } from "../spaces/discriminants.ts";
import type { Space, TupleVariant, Variant } from "../spaces/space.ts";
import { spellKey } from "../spaces/spelling.ts";
import { fieldSpace } from "./pattern.ts";
import type { ValueClass } from "./split.ts";

/** A place in a value: the value itself, or a field of one of its variants. */
export interface Position {
  readonly space: Space;
  readonly children: Map<Variant, Map<string, Position>>;
}

export interface Choice {
  readonly position: Position;
  /** The search went on alike for each of these. */
  readonly classes: () => readonly ValueClass[];
  readonly previous: Choice | undefined;
}

export interface Witness {
  readonly spelling: string;
  /** The variant of the whole space that it belongs to. */
  readonly variant: Variant;
  /** The innermost variant chosen, which is the one to point the user at. */
  readonly culprit: Variant;
}

export interface Gaps {
  /** In written order, up to `MAX_MISSING`. */
  readonly witnesses: readonly Witness[];
  /** There are more witnesses than those listed, and this many or more in all. */
  readonly total: number;
  readonly isTotalExact: boolean;
  /** The open spaces whose future variants nothing matches. */
  readonly openSpaces: readonly Space[];
}

type Assignment = ReadonlyMap<Position, ValueClass>;

export function gapsOf(root: Position, trails: readonly Choice[]): Gaps {
  const found = lazy(() => collect(root, trails));
  return {
    get witnesses() {
      return found().witnesses;
    },
    get total() {
      return found().total;
    },
    isTotalExact: trails.length < MAX_MISSING,
    get openSpaces() {
      return found().openSpaces;
    },
  };
}

function collect(root: Position, trails: readonly Choice[]): Omit<Gaps, "isTotalExact"> {
  const openSpaces = new Set<Space>();
  const assignments: Assignment[] = [];
  let total = 0;
  for (const trail of trails) {
    const steps: { position: Position; classes: ValueClass[] }[] = [];
    for (let choice: Choice | undefined = trail; choice; choice = choice.previous) {
      const classes = choice.classes();
      const known = classes.filter(({ variant }) => variant.kind !== "future");
      if (known.length < classes.length) openSpaces.add(choice.position.space);
      steps.unshift({ position: choice.position, classes: known });
    }
    const count = steps.reduce((product, { classes }) => product * classes.length, 1);
    total += count;
    for (let number = 0; number < count && assignments.length < MAX_MISSING; number++) {
      // Counts in mixed radix, the last choice fastest.
      let rest = number;
      const chosen = steps.toReversed().map(({ position, classes }) => {
        const valueClass = classes[rest % classes.length]!;
        rest = Math.floor(rest / classes.length);
        return [position, valueClass] as const;
      });
      assignments.push(new Map(chosen));
    }
  }
  const witnesses = assignments
    .map((assignment) => ({ assignment, ranks: ranksOf(root, assignment) }))
    .sort((a, b) => compareRanks(a.ranks, b.ranks));
  return {
    total,
    openSpaces: [...openSpaces],
    witnesses: witnesses.map(({ assignment }) => ({
      spelling: spell(root, assignment),
      variant: assignment.get(root)!.variant,
      culprit: assignment.values().next().value!.variant,
    })),
  };
}

const ranksBySpace = new WeakMap<Space, Map<Variant, number>>();

function ranksOf(position: Position, assignment: Assignment): number[] {
  const valueClass = assignment.get(position);
  if (!valueClass) return [-1];
  const ranks = remember(
    ranksBySpace,
    position.space,
    () => new Map(position.space.variants.map((variant, rank) => [variant, rank])),
  );
  const children = position.children.get(valueClass.variant);
  const { variant } = valueClass;
  const names =
    variant.kind === "object" && children
      ? [...variant.fields.keys()]
      : [...(children?.keys() ?? [])].sort((a, b) => (Number(a) + 1 || 0) - (Number(b) + 1 || 0));
  return [
    ranks.get(variant)!,
    valueClass.from ?? 0,
    ...names.flatMap((name) => (children?.has(name) ? ranksOf(children.get(name)!, assignment) : [])),
  ];
}

function compareRanks(a: readonly number[], b: readonly number[]): number {
  const index = a.findIndex((rank, at) => rank !== b[at]);
  return index < 0 || index >= b.length ? 0 : a[index]! < b[index]! ? -1 : 1;
}

function spell(position: Position, assignment: Assignment): string {
  const valueClass = assignment.get(position);
  if (!valueClass) return position.space.spelling;
  if (valueClass.spelling !== undefined) return valueClass.spelling;
  const { variant } = valueClass;
  const chosen = new Map([...(position.children.get(variant) ?? [])].filter(([, child]) => assignment.has(child)));
  if (chosen.size === 0) return nameOf(variant);
  if (variant.kind === "tuple") return spellTuple(variant, chosen, assignment);
  if (variant.kind !== "object") return variant.spelling;
  const parts = [...variant.fields.keys()].flatMap((name) => {
    const value = chosen.has(name)
      ? spell(chosen.get(name)!, assignment)
      : discriminantsOf(variant).get(name)?.spelling;
    return value === undefined ? [] : [`${spellKey(name)}: ${value}`];
  });
  return `{ ${parts.join("; ")} }`;
}

function spellTuple(variant: TupleVariant, chosen: ReadonlyMap<string, Position>, assignment: Assignment): string {
  const lengthPosition = chosen.get("length");
  const length = (lengthPosition && assignment.get(lengthPosition)?.from) ?? variant.minLength;
  const elements = Array.from({ length }, (_, index) => {
    const child = chosen.get(String(index));
    return child ? spell(child, assignment) : fieldSpace(variant, String(index)).spelling;
  });
  return `[${elements.join(", ")}]`;
}
