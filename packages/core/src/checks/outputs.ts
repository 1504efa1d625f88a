// `exhaustiveReturn` and `exhaustiveValue`: missing-output, excluded-output and duplicate-output.
import type { Opacity, Produced, Typed } from "../ast/flow.ts";
import type { Outputs } from "../ast/macros.ts";
import { type Finding } from "../diagnostics/diagnostic.ts";
import { abridge, isOrAre, nameSome } from "../diagnostics/wording.ts";
import { contains, type Source, type Span } from "../files/source.ts";
import { remember } from "../lazy.ts";
import { Budget, MAX_MISSING } from "../limits.ts";
import { type Demand, demandsOf } from "../outputs/demands.ts";
import { type Arrival, type Hit, hitsByVariant, someSpace, visitHits } from "../outputs/positions.ts";
import { holds, scopeOf } from "../outputs/scope.ts";
import { culpritOf, isSameVariant, Selection } from "../outputs/selection.ts";
import { anything } from "../outputs/values.ts";
import { memberWithId, nameOf } from "../spaces/discriminants.ts";
import { isNullish, isUnresolved, type Space, type Variant } from "../spaces/space.ts";
import { notEnumerable, requireReadable, unresolved } from "../resolve/variants.ts";
import { declaredNotes, type IsOn } from "./reporting.ts";

const OPAQUE: Readonly<Record<Opacity, { noun: string; help: string }>> = {
  cast: { noun: "the cast", help: "use a `switch` or a constant table in place of the cast" },
  guard: { noun: "the narrowing of", help: "compare with each value, or find it in `exhaustiveList<T>()`" },
  call: { noun: "the call", help: "switch on its result and write each variant out" },
  changed: { noun: "the change at", help: "assign plain values, and keep tables constant" },
  escaped: { noun: "the use of a value in", help: "hand over a copy, or make the value `as const`" },
  far: { noun: "the distant use of", help: "make the result from values that are written out nearby" },
  long: { noun: "the long way to", help: "check the functions that make the values" },
  unnamed: { noun: "any further field of", help: "name the fields that you take from it" },
  uncalled: { noun: "the uncalled code at", help: "call the function that holds it" },
  unreached: { noun: "what gets past", help: "put the value where it can come out" },
  outside: { noun: "the value", help: "switch on it and write each variant out" },
  expression: { noun: "the expression", help: "switch on it and write each variant out" },
};

function describe({ at, opacity = "outside" }: Typed): { text: string; help: string } {
  const { noun, help } = OPAQUE[opacity];
  return { text: `${noun} \`${abridge(at.source.text.slice(at.start, at.end))}\``, help };
}

export function checkOutputs(macro: Outputs, isOn: IsOn): Finding[] {
  const { space, of, exclude } = macro;
  const forTypes = new Budget();
  requireCheckable(macro, forTypes);
  const scope = scopeOf(macro, forTypes);
  const strays = strayOptions(macro, forTypes);
  const findsDuplicates = isOn("duplicate-output", macro.head);
  // What has been seen stays seen, but the next value may always be an excluded one.
  const isFinal = (findings: readonly Finding[]): boolean => findings.length === strays.length;
  let lastDemands: readonly Demand[] | undefined;
  // What was proved by then stays proved, and all else may or may not arrive.
  const giveUp = (source: Source): Finding[] => {
    const budget = new Budget();
    const arrivals = macro.exits.map(({ span }) => ({ value: anything({ source, ...span }, "long"), exit: span }));
    const doubts = arrivals.map(({ value }) => value);
    const demands = (lastDemands ?? demandsOf(scope, new Map(), budget)).map((demand) => ({ ...demand, doubts }));
    return [
      ...strays,
      ...missingOutputs(macro, demands),
      ...(exclude ? excludedOutputs(macro, exclude, arrivals, budget) : []),
    ];
  };
  return macro.settle(
    () => {
      const budget = new Budget();
      const arrivals = macro.exits.flatMap(({ span, flow }) => flow().map((value) => ({ value, exit: span })));
      const hits = of ? pooledHits(macro, of, arrivals, budget) : hitsByVariant(arrivals, space, budget);
      const demands = demandsOf(scope, hits, budget);
      lastDemands = demands;
      return [
        ...strays,
        ...missingOutputs(macro, demands),
        ...(exclude ? excludedOutputs(macro, exclude, arrivals, budget) : []),
        ...(findsDuplicates ? duplicateOutputs(macro, demands) : []),
      ];
    },
    exclude || findsDuplicates ? undefined : isFinal,
    giveUp,
  );
}

/** A check that could not fail is refused. */
function requireCheckable(macro: Outputs, budget: Budget): void {
  const { space, of } = macro;
  for (const part of [space, of, macro.ignore, macro.exclude]) if (part) requireReadable(macro, part);
  someSpace(of ?? space, Math.min(macro.depth, 3), budget, (inner) => {
    if (inner.members.some(isUnresolved)) throw unresolved(macro, inner.problem);
    return false;
  });
  const { members } = of ?? space;
  const [first] = members;
  if (members.length === 1 && (first?.kind === "opaque" || first?.kind === "unbounded"))
    throw notEnumerable(macro, first);
}

function strayOptions({ space, depth, head, ignore, exclude }: Outputs, budget: Budget): Finding[] {
  return Object.entries({ ignore, exclude }).flatMap(([option, given]) =>
    (given?.variants ?? []).flatMap((member): Finding[] => {
      const selection = new Selection([member], budget);
      if (member.kind === "future" || someSpace(space, depth, budget, (inner) => selection.at(inner).size > 0))
        return [];
      const message = `\`${option}\` names ${abridge(member.spelling)}, which is no variant in \`${space.spelling}\``;
      return [{ code: "unknown-variant", span: head, message, help: "correct it, or remove it" }];
    }),
  );
}

/** With `of`, a variant counts at whichever position it arrives. */
function pooledHits(
  { space, depth }: Outputs,
  of: Space,
  arrivals: readonly Arrival[],
  budget: Budget,
): Map<Variant, Hit[]> {
  const pooled = new Map<Variant, Hit[]>();
  const isWanted = (nested: Space): boolean => holds(nested, of);
  visitHits(arrivals, space, { depth, budget, isWanted }, (_, variant, hits) => {
    const wanted = memberWithId(of, variant.id);
    if (wanted && isSameVariant(wanted, variant)) remember(pooled, wanted, () => []).push(...hits);
  });
  return pooled;
}

/** Code counts as uncalled or unreached until a way to it is found, so any other doubt is the better reason. */
function firmest(doubts: readonly Typed[]): readonly Typed[] {
  const others = doubts.filter(({ opacity }) => opacity !== "uncalled" && opacity !== "unreached");
  return others.length > 0 ? others : doubts;
}

function missingOutputs({ head, subject, verb }: Outputs, demands: readonly Demand[]): Finding[] {
  const unmet = demands.filter(({ proofs }) => proofs.length === 0);
  if (unmet.length === 0) return [];
  const missing = unmet.slice(0, MAX_MISSING).map(({ spelling }) => spelling);
  const names = nameSome(missing, { total: unmet.length });
  const doubts = [
    ...new Map(
      unmet
        .flatMap((demand) => firmest(demand.doubts))
        .map((doubt) => [`${doubt.at.source.fileName}:${doubt.at.start}`, doubt]),
    ).values(),
  ].slice(0, 3);
  const obstacle = doubts[0] && describe(doubts[0]);
  const them = unmet.length === 1 ? "it" : "them";
  return [
    {
      code: "missing-output",
      span: head,
      message: obstacle
        ? `${subject} cannot be shown to ${verb} ${names}: ${obstacle.text} is opaque`
        : `${subject} never ${verb}s ${names}`,
      label: `${names} ${isOrAre(missing)} not ${obstacle ? "proved" : "produced"}`,
      missing,
      notes: [
        ...doubts.map((doubt) => ({
          message: `only the type of ${describe(doubt).text} is known, which proves nothing, at`,
          place: doubt.at,
        })),
        ...declaredNotes(unmet.map(({ variant }) => variant)),
      ],
      help: `${obstacle?.help ?? `${verb} ${them} on some path`}, or name ${them} in the \`ignore\` option`,
    },
  ];
}

/** A value from another file is reported at the exit that it leaves by. */
function placeIn({ fileName }: Outputs, { at }: Produced, exit: Span): Pick<Finding, "span" | "notes"> {
  if (at.source.fileName === fileName && contains(exit, at)) return { span: at };
  return { span: exit, notes: [{ message: "the value comes from", place: at }] };
}

function howToRuleOut({ doubt }: Hit): string {
  return doubt?.opacity === "guard"
    ? "rule it out by a test of its own: a type guard's `false` does not, if the guard tests more than the type"
    : "rule it out before this point, so that the type no longer allows it";
}

function excludedOutputs(macro: Outputs, exclude: Space, arrivals: readonly Arrival[], budget: Budget): Finding[] {
  const { space, depth, subject, verb, head } = macro;
  const selection = new Selection(exclude.members, budget);
  const isWanted = (nested: Space): boolean => selection.at(nested).size > 0;
  const findings = new Map<Span, Finding>();
  // For each exit, a value that was seen says more than one that may arrive.
  const ranks = new Map<Span, number>();
  visitHits(arrivals, space, { depth, budget, isWanted }, (inner, variant, hits) => {
    for (const option of selection.at(inner).get(variant) ?? []) {
      for (const hit of hits) {
        const best = ranks.get(hit.exit) ?? 0;
        const culprit = best === 3 ? undefined : culpritOf(hit, option, budget);
        const rank = !culprit?.hit.doubt ? 3 : culprit.hit.doubt.opacity === "uncalled" ? 1 : 2;
        if (!culprit || rank <= best) continue;
        ranks.set(hit.exit, rank);
        const { value } = culprit;
        const obstacle = value.kind === "typed" && culprit.hit.doubt ? describe(value) : undefined;
        const name = culprit.hit === hit ? nameOf(variant) : `${nameOf(variant)} with ${nameOf(culprit.hit.variant)}`;
        const { span, notes = [] } = placeIn(macro, value, hit.exit);
        findings.set(hit.exit, {
          code: "excluded-output",
          span,
          message: obstacle
            ? `${subject} may ${verb} ${name}, which is excluded: ${obstacle.text} is opaque`
            : `${subject} can ${verb} ${name}, which is excluded`,
          label: obstacle ? "its type allows it" : "it is produced here",
          notes: [...notes, { message: "it is excluded at", place: head }],
          help: obstacle ? howToRuleOut(culprit.hit) : "remove this path, or take the variant out of `exclude`",
        });
      }
    }
  });
  return [...findings.values()].sort((a, b) => a.span.start - b.span.start);
}

function duplicateOutputs(macro: Outputs, demands: readonly Demand[]): Finding[] {
  // `undefined` says "no result", for which there are many reasons.
  return demands
    .filter(({ isLeaf, variant }) => isLeaf && !isNullish(variant) && variant.kind !== "unbounded")
    .flatMap((demand): Finding[] => {
      const written = demand.proofs.filter(({ value }) => value.kind !== "typed" || value.space.members.length === 1);
      const [first, second] = new Map(
        written.map((hit) => [`${hit.exit.start} ${hit.value.at.source.fileName}:${hit.value.at.start}`, hit]),
      ).values();
      if (!first || !second) return [];
      const { span, notes = [] } = placeIn(macro, second.value, second.exit);
      return [
        {
          code: "duplicate-output",
          span,
          message: `${macro.subject} ${macro.verb}s ${demand.spelling} from two places`,
          notes: [
            ...notes,
            { message: "the first is at", place: first.exit === second.exit ? first.value.at : first.exit },
          ],
          help: "if one was copied, adapt it; otherwise join the two conditions",
        },
      ];
    });
}
