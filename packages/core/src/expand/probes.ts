// The options of `ensureReached`, as tests of the values that were `seen`.
// A demand has one path, which is written out. `of` and `exclude` apply at every position, and a recursive type has no
// end of those, so the positions become a table, by which the values are sorted at run time.
import type { Outputs } from "../ast/macros.ts";
import { fieldSpace, matchesAll, type Option } from "../coverage/pattern.ts";
import { invalidMacro } from "../diagnostics/diagnostic.ts";
import { Budget } from "../limits.ts";
import { type Demand, everyDemand } from "../outputs/demands.ts";
import { type Position, positionsOf, someSpace } from "../outputs/positions.ts";
import { holds } from "../outputs/scope.ts";
import { optionsOf, Selection } from "../outputs/selection.ts";
import { discriminantsOf, nameOf } from "../spaces/discriminants.ts";
import type { Space, Variant } from "../spaces/space.ts";
import { spellKey } from "../spaces/spelling.ts";
import { OBJECT } from "./built-ins.ts";
import { inOneLine, memberCode } from "./code.ts";
import { requiredTest } from "./variant-test.ts";

export interface Probe {
  readonly name: string;
  /** Code that says whether it was seen. */
  readonly test: string;
}

export interface Probes {
  /** Statements that the tests need. */
  readonly preparation: string;
  readonly demanded: readonly Probe[];
  readonly excluded: readonly Probe[];
}

export function nestedProbes(macro: Outputs): Probes {
  const { of, exclude } = macro;
  const budget = new Budget();
  const selection = new Selection(exclude?.members ?? [], budget);
  const isRoot = (space: Space): boolean => of !== undefined && holds(space, of);
  const { spaces, preparation } =
    of || exclude
      ? sortByPosition(macro, (space) => isRoot(space) || selection.at(space).size > 0, budget)
      : { spaces: [], preparation: "" };

  // Beside the variants of `of`, a position may hold others that would pass for them.
  const roots = spaces.flatMap((space, index) => {
    if (!isRoot(space)) return [];
    const wanted = space.members.filter(
      (variant) => of!.members.some(({ id }) => id === variant.id) && variant.kind !== "future",
    );
    const tests = wanted.map((variant) => requiredTest(macro, variant, space));
    return `...at[${index}]${wanted.length < space.members.length ? `.filter((value) => ${tests.join(" || ")})` : ""}`;
  });
  return {
    preparation: `${preparation}const roots = ${of ? `[${roots.join(", ")}]` : "seen"}; `,
    demanded: everyDemand(macro).map((demand) => ({ name: demand.spelling, test: demandTest(macro, demand) })),
    excluded: spaces.flatMap((space, index) =>
      [...selection.at(space).values()].flat().map((option) => ({
        name: optionName(option),
        test: `at[${index}].some((value) => ${optionTest(macro, option, space, "value")})`,
      })),
    ),
  };
}

function optionName({ variant, fields }: Option): string {
  const tags = variant.kind === "object" ? discriminantsOf(variant) : new Map<string, Variant>();
  const narrowed = [...(fields ?? [])].filter(([key, pattern]) => !tags.has(key) && !matchesAll(pattern));
  if (narrowed.length === 0) return nameOf(variant);
  const entries = [
    ...[...tags].map(([key, { spelling }]) => [key, spelling] as const),
    ...narrowed.map(
      ([key, pattern]) => [key, optionsOf(pattern, fieldSpace(variant, key)).map(optionName).join(" | ")] as const,
    ),
  ];
  return `{ ${entries.map(([key, type]) => `${spellKey(key)}: ${type}`).join("; ")} }`;
}

function demandTest(macro: Outputs, { path, variant, space, isFlag }: Demand): string {
  const steps = path.map((step) => `.flatMap(${partsCode(macro, step.space, step.variant, step.position)})`);
  return `roots${steps.join("")}.some((value) => ${isFlag ? 'typeof value === "boolean"' : requiredTest(macro, variant, space)})`;
}

/** A function from a value to what it holds at the position, which is nothing if it is another variant. */
function partsCode(macro: Outputs, space: Space, variant: Variant, { name }: Position): string {
  const rest = variant.kind === "tuple" ? `value.slice(${variant.elements.length})` : `${OBJECT}.values(value)`;
  const parts = name === undefined ? rest : `[${memberCode("value", name)}]`;
  return `(value) => (${requiredTest(macro, variant, space)} ? ${parts} : [])`;
}

function optionTest(macro: Outputs, { variant, part, fields }: Option, space: Space, name: string): string {
  if (part)
    throw invalidMacro(
      macro.head,
      `\`${macro.title}\` cannot exclude just a part of \`${variant.spelling}\``,
      "exclude whole variants, or test the values yourself",
    );
  const tests = [...(fields ?? [])].flatMap(([key, pattern]) => {
    if (matchesAll(pattern)) return [];
    const symbolKey = variant.kind === "object" && variant.fields.get(key)?.symbolKey;
    if (symbolKey)
      throw invalidMacro(
        macro.head,
        `\`${macro.title}\` cannot test \`${symbolKey}\`, whose key is a symbol`,
        "test the values yourself",
      );
    const inner = fieldSpace(variant, key);
    const choices = optionsOf(pattern, inner).map((option) => optionTest(macro, option, inner, memberCode(name, key)));
    return `(${choices.join(" || ") || "false"})`;
  });
  return [requiredTest(macro, variant, space, name), ...tests].join(" && ");
}

/** The spaces that are wanted or lead to one that is, and code that leaves the values of each in `at`, by its index. */
function sortByPosition(
  macro: Outputs,
  isWanted: (space: Space) => boolean,
  budget: Budget,
): { spaces: Space[]; preparation: string } {
  const keyOf = ({ members }: Space): string => members.map(({ id }) => id).join("|");
  const found = [{ space: macro.space, level: 1 }];
  const indexes = new Map([[keyOf(macro.space), 0]]);
  const rows: string[] = [];
  for (const { space, level } of found) {
    const edges = space.members.flatMap((variant) =>
      positionsOf(variant).flatMap((position) => {
        if (!someSpace(position.space, macro.depth - level, budget, isWanted)) return [];
        const key = keyOf(position.space);
        if (!indexes.has(key)) indexes.set(key, found.push({ space: position.space, level: level + 1 }) - 1);
        return `[${indexes.get(key)}, ${partsCode(macro, space, variant, position)}]`;
      }),
    );
    rows.push(`[${edges.join(", ")}]`);
  }
  // Level by level, and each object once, so that a value that holds itself ends too.
  const preparation = inOneLine(`const edges = [${rows.join(", ")}], at = edges.map(() => []);
    for (let level = 0, layer = seen.map((value) => [0, value]); level < ${macro.depth}; level++)
      layer = layer.flatMap(([index, value]) => at[index].includes(value) ? [] :
        (at[index].push(value), edges[index].flatMap(([next, partsOf]) => partsOf(value).map((part) => [next, part])))); `);
  return { spaces: found.map(({ space }) => space), preparation };
}
