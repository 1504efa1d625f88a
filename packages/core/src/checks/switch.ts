import type { Switch } from "../ast/sites.ts";
import { cover } from "../coverage/cover.ts";
import { patternOf, WILDCARD } from "../coverage/pattern.ts";
import type { Finding } from "../diagnostics/diagnostic.ts";
import { literal } from "../spaces/build.ts";
import { memberWithId } from "../spaces/discriminants.ts";
import { isSingleValue, isUnresolved, type Literal, type Space, type Variant } from "../spaces/space.ts";
import { checkHiddenVariants, missingFallback, redundantFallback } from "./fallbacks.ts";
import { addCases, labelFor } from "./fixes.ts";
import { absent, exhaustiveNotes, type IsOn } from "./reporting.ts";

/** No list of cases can cover it. The marker `string & {}` is such a variant; a tag's future is not. */
function isUnbounded(variant: Variant): boolean {
  if (variant.kind === "future") return variant.marker === undefined && variant.accepts !== undefined;
  return !isSingleValue(variant);
}

/** An import that fails gives the error type, and what is computed from it may be plain `any`, or every key. */
function isUnread(space: Space): boolean {
  const mayComeOfAny = (variant: Variant): boolean =>
    variant.kind === "opaque"
      ? variant.reason === "any"
      : variant.kind === "unbounded" && variant.primitive === "symbol";
  return space.members.some(isUnresolved) || (space.members.some(mayComeOfAny) && space.problem !== undefined);
}

function uncheckedSwitch({ subject, space: { problem } }: Switch, what: string): Finding {
  return {
    code: "unchecked-switch",
    span: subject,
    message: `${what} is not checked, because the type of its subject cannot be resolved`,
    notes: problem ? [problem] : [],
    help: problem
      ? "correct it; a package must be installed, and an alias of the bundler's must also be in `paths` of the tsconfig"
      : "run `tsc --noEmit` to see why the type is in error",
  };
}

function valueOf(variant: Variant): Literal {
  return variant.kind === "literal" ? variant.value : variant.kind === "future" ? variant.marker : undefined;
}

/** A marker such as `UNRECOGNIZED` is a value like any other to a `case`. */
function asCase(variant: Variant): Variant {
  return variant.kind === "future" ? literal(variant.marker) : variant;
}

export function checkSwitch(site: Switch, isOn: IsOn): Finding[] {
  const { fallback, space, subject: span, style } = site;
  const what = `\`switch (${site.subjectText})\``;
  if (isUnread(space)) return [uncheckedSwitch(site, what)];
  // A case whose type has several values is one of them, and we cannot know which.
  const named = new Set(
    site.cases.flatMap(({ members }) => {
      const known = members.filter(({ kind }) => kind !== "future");
      return known.length === 1 && isSingleValue(known[0]!) ? (memberWithId(space, known[0]!.id) ?? []) : [];
    }),
  );
  const patterns = [patternOf([...named], space)];

  const hiddenBy = (name: string): Finding[] =>
    checkHiddenVariants({ span, fallback: `the \`${name}\` of ${what}`, isOn, canName: isSingleValue }, space, [
      ...patterns,
      WILDCARD,
    ]);

  if (fallback) {
    const isRedundant =
      isOn("redundant-fallback", span) &&
      !space.open &&
      named.size > 0 &&
      cover(space, patterns).isExhaustive &&
      !fallback.asserts();
    const help = `remove it, or assert with \`${site.subjectText} satisfies never\``;
    return isRedundant ? [redundantFallback(span, `the \`default\` of ${what}`, help)] : hiddenBy("default");
  }

  const findings: Finding[] = [];
  if (space.open && space.open !== "marker")
    findings.push(missingFallback(span, what, space, "add a `default` clause"));
  if (site.hasNoDefaultComment && !space.exhaustive) return [...findings, ...hiddenBy("// no default")];
  if (isOn("unbounded-switch", span) && space.members.some(isUnbounded)) {
    const label = `no list of cases covers \`${space.members.find(isUnbounded)!.spelling}\``;
    findings.push({
      code: "unbounded-switch",
      span,
      message: `${what} has no fallback`,
      label,
      help: "add a `default` clause",
    });
  }
  const hasCase = (marker: string | number): boolean =>
    site.cases.some(({ members: [only, second] }) => only && !second && valueOf(only) === marker);
  const isLeftOut = (variant: Variant): boolean =>
    variant.kind === "future"
      ? variant.marker !== undefined && !hasCase(variant.marker)
      : isSingleValue(variant) && !variant.isHidden && !named.has(variant);
  if ((space.exhaustive || isOn("missing-case", span)) && space.members.some(isLeftOut)) {
    const variants = space.variants.filter(isLeftOut);
    const { names, notes, ...details } = absent(variants, "not covered");
    findings.push({
      code: "missing-case",
      span,
      message: `${what} has no case for ${names}`,
      ...details,
      notes: [...notes, ...exhaustiveNotes(space.exhaustive)],
      help: `add \`case ${labelFor(asCase(variants[0]!), style) ?? variants[0]!.spelling}:\`${variants.length > 1 ? " and so on" : ""}`,
      fix: () => addCases(site.slot(), variants.map(asCase), style),
      demandedByTag: space.exhaustive !== undefined,
    });
  }
  return findings;
}
