// A written list that spells out the values of a finite type, as an injected one does, and not one sample of each variant.
import type { Value } from "../ast/code.ts";
import type { WrittenList } from "../ast/macros.ts";
import { type Finding, Refusal } from "../diagnostics/diagnostic.ts";
import { isOrAre, nameSome } from "../diagnostics/wording.ts";
import { remember } from "../lazy.ts";
import { LimitExceeded, MAX_MISSING } from "../limits.ts";
import { identityOf, listedValues } from "../resolve/listed-values.ts";
import { isConstant } from "../spaces/constants.ts";
import { possibleVariants } from "../spaces/samples.ts";
import type { Space } from "../spaces/space.ts";
import { appendItems, entryFor } from "./fixes.ts";
import { checkInjectedList } from "./injected-list.ts";

/** Nothing if the list is one of samples: it has no two values of one variant of a union, or its type has no list of values. */
export function checkWrittenValues(macro: WrittenList): Finding[] | undefined {
  const { entries, space, slot, style, title } = macro;
  if (space.members.every(({ kind }) => kind === "literal") || !entries.every((entry) => isConstant(entry.space)))
    return undefined;
  const written = new Map<string, Value[]>();
  for (const entry of entries) remember(written, identityOf(entry.space), () => []).push(entry);
  const sampled = [...written.values()].flatMap(([entry]) => possibleVariants(entry!.space, space));
  const isOfValues = space.members.length === 1 || new Set(sampled).size < sampled.length;
  const values = isOfValues ? valuesIfFinite(macro) : undefined;
  const absent = values?.filter((value) => !written.has(identityOf(value)));
  if (!values || !absent || values.length - absent.length < written.size) return undefined;

  const repeats = [...written.values()].flatMap(([first, ...others]) =>
    others.map((other) => repeatedEntry(macro, other, first)),
  );
  if (absent.length === 0) return repeats;
  const shown = absent.slice(0, MAX_MISSING);
  const missing = shown.map(({ spelling }) => spelling);
  const names = nameSome(missing, { total: absent.length });
  const items = shown.flatMap(({ members }) => entryFor(members[0]!, style) ?? []);
  return [
    {
      code: "missing-variant",
      span: macro.head,
      message: `\`${title}\` has no entry for ${names}`,
      label: `${names} ${isOrAre(missing)} missing`,
      missing,
      help: `add each value${space.members.length > 1 ? ", or keep just one sample of each variant" : ""}`,
      fix: slot && appendItems("Add the missing entries", slot, items),
    },
    ...repeats,
  ];
}

export function repeatedEntry({ title }: WrittenList, { code, text }: Value, first: Value | undefined): Finding {
  return {
    code: "duplicate-variant",
    span: code,
    message: `\`${text}\` repeats a variant of \`${title}\``,
    notes: first ? [{ message: "the first is at", place: first.code }] : [],
    help: "remove one of the two",
  };
}

function valuesIfFinite(macro: WrittenList): Space[] | undefined {
  try {
    return checkInjectedList(macro).length === 0 ? listedValues(macro) : undefined;
  } catch (error) {
    if (error instanceof Refusal || error instanceof LimitExceeded) return undefined;
    throw error;
  }
}
