// The rules about a fallback, shared by `switch` and `every`: omitted-variant, wildcard-arm and missing-fallback.
import { hiddenByFallbacks, type Unmentioned } from "../coverage/mentions.ts";
import type { Pattern } from "../coverage/pattern.ts";
import type { Finding } from "../diagnostics/diagnostic.ts";
import type { Span } from "../files/source.ts";
import type { Space, Variant } from "../spaces/space.ts";
import { absent, exhaustiveNotes, type IsOn, openNote } from "./reporting.ts";

export interface FallbackSite {
  readonly span: Span;
  /** How a message names the fallback: "the `default`". */
  readonly fallback: string;
  readonly isOn: IsOn;
  /** Which variants can be named at this kind of site. */
  readonly canName?: (variant: Variant) => boolean;
}

export function checkHiddenVariants(
  { span, fallback, isOn, canName = () => true }: FallbackSite,
  space: Space,
  patterns: readonly Pattern[],
): Finding[] {
  const codeFor = ({ open }: Space): "omitted-variant" | "wildcard-arm" => (open ? "omitted-variant" : "wildcard-arm");
  const found = hiddenByFallbacks(space, patterns, (inner) => Boolean(inner.exhaustive) || isOn(codeFor(inner), span))
    .map((entry): Unmentioned => ({ ...entry, variants: entry.variants.filter(canName) }))
    .filter(({ variants }) => variants.length > 0);

  return (["omitted-variant", "wildcard-arm"] as const).flatMap((code) => {
    const own = found.filter((entry) => codeFor(entry.space) === code);
    if (own.length === 0) return [];
    const variants = [
      ...new Map(own.flatMap((entry) => entry.variants).map((variant) => [variant.id, variant])).values(),
    ];
    const { names, notes, ...rest } = absent(variants, "not named");
    const tag = own.find((entry) => entry.space.exhaustive)?.space.exhaustive;
    return {
      code,
      span,
      message: `${fallback} hides ${names}`,
      ...rest,
      notes: [...notes, ...exhaustiveNotes(tag)],
      help:
        code === "omitted-variant"
          ? "name each known variant, and keep the fallback for those to come"
          : "name each variant, so that a new one is not swallowed too",
      demandedByTag: tag !== undefined,
    };
  });
}

export function missingFallback(span: Span, what: string, space: Space, help: string): Finding {
  const open = space.open!;
  const name = open === "marker" ? space.spelling : open.typeName;
  return {
    code: "missing-fallback",
    span,
    message: `${what} has no fallback, but \`${name}\` may gain variants`,
    label: "a future variant is not covered",
    notes: [openNote(open)],
    help,
  };
}

export function redundantFallback(span: Span, fallback: string, help: string): Finding {
  return {
    code: "redundant-fallback",
    span,
    message: `${fallback} is never reached`,
    label: "every variant is named",
    help,
  };
}
