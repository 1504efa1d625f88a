// Turns the choices that led the search to a gap into values in TypeScript's spelling.
import { lazy, remember } from "../lazy.ts";
import { MAX_MISSING } from "../limits.ts";
import { type Entry, object, spaceOf, tuple, UNKNOWN } from "../spaces/build.ts";
import { discriminantsOf } from "../spaces/discriminants.ts";
import type { Field, ObjectVariant, Space, TupleVariant, Variant } from "../spaces/space.ts";
import { elementName, elementSpace } from "../spaces/tuples.ts";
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

/** Lets a witness use the names that a file has. */
export interface Naming {
  /** What to write for a variant. */
  ofVariant(variant: Variant): Variant;
  /** What to write where any value of a space will do. */
  ofSpace(space: Space): Space;
  /** The fields that a `{ … }` for the variant must name, whatever they hold. */
  requiredFields(variant: ObjectVariant): readonly Field[];
}

export const DECLARED_NAMES: Naming = {
  ofVariant: (variant) => variant,
  ofSpace: (space) => space,
  requiredFields: () => [],
};

export interface Witness {
  /** What `spelling` means when it is pasted into an arm. */
  readonly pattern: Variant;
  readonly spelling: string;
  spellWith(naming: Naming): string;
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
    witnesses: witnesses.map(({ assignment }) => {
      const pattern = narrowed(root, assignment, DECLARED_NAMES);
      return {
        pattern,
        spelling: pattern.spelling,
        spellWith: (naming) => narrowed(root, assignment, naming).spelling,
        variant: assignment.get(root)!.variant,
        culprit: assignment.values().next().value!.variant,
      };
    }),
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
      : variant.kind === "tuple"
        ? elementNames(variant, valueClass)
        : [];
  return [
    ranks.get(variant)!,
    // `"a"` comes before `string`, or its arm would be dead.
    Number(valueClass.isOverstated ?? false),
    valueClass.from ?? 0,
    ...names.flatMap((name) => (children?.has(name) ? ranksOf(children.get(name)!, assignment) : [])),
  ];
}

function compareRanks(a: readonly number[], b: readonly number[]): number {
  const index = a.findIndex((rank, at) => rank !== b[at]);
  return index < 0 || index >= b.length ? 0 : a[index]! < b[index]! ? -1 : 1;
}

function elementNames(variant: TupleVariant, { from: length = variant.minLength }: ValueClass): string[] {
  return Array.from({ length }, (_, index) => elementName(variant, index, length));
}

/** A type longer than this says less than `unknown` does, and the checker may have elided some of it. */
const MAX_WHOLE_SPELLING = 80;
const ELISION = /\.\.\.(?![\w([{"])/;

/** The variant that was chosen at `position`, narrowed by the choices inside it. */
function narrowed(position: Position, assignment: Assignment, naming: Naming): Variant {
  const valueClass = assignment.get(position)!;
  const { variant, subset, from, restAt } = valueClass;
  if (subset) return naming.ofVariant(subset);
  const chosen = new Map([...(position.children.get(variant) ?? [])].filter(([, child]) => assignment.has(child)));
  const partAt = (name: string, space: Space): Space => {
    const child = chosen.get(name);
    if (child) return spaceOf(narrowed(child, assignment, naming));
    const isUnwieldy = space.spelling.length > MAX_WHOLE_SPELLING || ELISION.test(space.spelling);
    return isUnwieldy ? UNKNOWN : naming.ofSpace(space);
  };
  if (variant.kind === "tuple") {
    const isWhole = from === undefined || (from === variant.minLength && restAt !== undefined);
    if (isWhole && chosen.size === 0) return naming.ofVariant(variant);
    const elements = elementNames(variant, valueClass).map((name) => partAt(name, elementSpace(variant, name)));
    return restAt === undefined ? tuple(elements) : tuple(elements.slice(0, restAt), UNKNOWN, elements.slice(restAt));
  }
  if (variant.kind !== "object") return naming.ofVariant(variant);
  const tags = discriminantsOf(variant);
  if (chosen.size === 0 && (variant.form === "class" || tags.size === 0)) return naming.ofVariant(variant);
  const required = new Set(naming.requiredFields(variant));
  return object(
    [...variant.fields.values()].flatMap((field): Entry[] => {
      const { name, space, symbolKey } = field;
      const tag = tags.get(name);
      if (chosen.has(name)) return [[name, partAt(name, space), symbolKey]];
      if (tag) return [[name, spaceOf(naming.ofVariant(tag))]];
      return required.has(field) ? [[name, UNKNOWN]] : [];
    }),
  );
}
