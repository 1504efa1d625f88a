import type { RuleCode } from "../catalogue.ts";
import type { Finding } from "../diagnostics/diagnostic.ts";
import { isOrAre, nameSome } from "../diagnostics/wording.ts";
import type { Span } from "../files/source.ts";
import { MAX_MISSING } from "../limits.ts";
import type { Gaps } from "../coverage/witness.ts";
import { nameOf } from "../spaces/discriminants.ts";
import type { Tag, Variant } from "../spaces/space.ts";

/** Whether a rule is on at a place, tags aside. A check asks so as to skip work that nobody would see. */
export type IsOn = (code: RuleCode, span: Span) => boolean;

export type Notes = NonNullable<Finding["notes"]>;

/** The parts that every finding about absent variants shares. */
export interface Absent {
  /** `"a", "b" and 2 more` */
  readonly names: string;
  readonly label: string;
  readonly missing: readonly string[];
  readonly notes: Notes;
}

export function absent(variants: readonly Variant[], predicate: string): Absent {
  const missing = variants.slice(0, MAX_MISSING).map(nameOf);
  return describe(missing, variants, nameSome(missing, { total: variants.length }), predicate);
}

export function absentWitnesses({ witnesses, total, isTotalExact }: Gaps, predicate: string): Absent {
  const missing = witnesses.map(({ spelling }) => spelling);
  const names = nameSome(missing, { total, isExact: isTotalExact });
  return describe(
    missing,
    witnesses.map(({ culprit }) => culprit),
    names,
    predicate,
  );
}

function describe(missing: readonly string[], culprits: readonly Variant[], names: string, predicate: string): Absent {
  return { names, missing, notes: declaredNotes(culprits), label: `${names} ${isOrAre(missing)} ${predicate}` };
}

/** Where the first few variants are declared. */
export function declaredNotes(variants: readonly Variant[]): Notes {
  return [...new Set(variants.slice(0, 3))].flatMap((variant) =>
    variant.declaredAt ? [{ message: `${nameOf(variant)} is declared at`, place: variant.declaredAt }] : [],
  );
}

export function openNote(open: Tag | "marker"): Notes[number] {
  return open === "marker"
    ? { message: "the type has a member that stands for values yet to come" }
    : { message: `\`${open.typeName}\` is declared open at`, place: open.place };
}

export function exhaustiveNotes(tag: Tag | undefined): Notes {
  return tag ? [{ message: `\`${tag.typeName}\` is declared exhaustive at`, place: tag.place }] : [];
}

/** One site gives one finding for each rule, so further offenders become notes on the first. Each dead arm gets its own. */
export function firstOfEach(findings: readonly Finding[]): Finding[] {
  const byCode = new Map<RuleCode, Finding>();
  for (const finding of findings.filter(({ code }) => code !== "unreachable-arm")) {
    const first = byCode.get(finding.code);
    const notes = first?.notes ?? [];
    if (!first) byCode.set(finding.code, finding);
    else if (notes.length < 10)
      byCode.set(finding.code, {
        ...first,
        notes: [...notes, { message: `also: ${finding.message}, at`, place: finding.span }, ...(finding.notes ?? [])],
      });
  }
  return [...byCode.values(), ...findings.filter(({ code }) => code === "unreachable-arm")];
}
