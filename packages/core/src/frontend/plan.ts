import type { RuleCode } from "../catalogue.ts";
import { isInstalled } from "../files/paths.ts";
import { mayHoldDirectives } from "../settings/directives.ts";
import type { FileSettings } from "../settings/file-settings.ts";
import { MACRO_IMPORT } from "../settings/filter.ts";
import { mayBeOn } from "../settings/levels.ts";
import type { View } from "./project/view.ts";

/** Which kinds of place in a file could give a finding. It is decided from the text, so that most files need no tree. */
export interface Plan {
  readonly macros: boolean;
  readonly directives: boolean;
  readonly switches: boolean;
  /** Object literals, classes and `never` assertions. */
  readonly usesOfOpenTypes: boolean;
  readonly destructuring: boolean;
  readonly returnTypes: boolean;
  readonly isEmpty: boolean;
}

export const SWITCH: RegExp = /\bswitch(?=\s*[(/])/g;

const SWITCH_RULES: readonly RuleCode[] = [
  "missing-case",
  "wildcard-arm",
  "omitted-variant",
  "redundant-fallback",
  "unbounded-switch",
];

export function planWork(view: View, file: string, text: string, settings: FileSettings): Plan {
  const isOn = (code: RuleCode): boolean => mayBeOn(code, text, settings.rules);
  const hasListed = settings.listedTypes.length > 0;
  const hasTags = hasListed || view.taggedFiles.length > 0;
  const hasForeignTags =
    hasListed || view.taggedFiles.some((tagged) => view.packageOf(tagged) !== view.packageOf(file));
  const rulesApply = !isInstalled(file);
  const parts = {
    macros: MACRO_IMPORT.test(text),
    directives: rulesApply && mayHoldDirectives(text),
    switches: rulesApply && (hasTags || SWITCH_RULES.some(isOn)) && text.search(SWITCH) >= 0,
    usesOfOpenTypes: rulesApply && hasForeignTags,
    destructuring: rulesApply && (hasTags || isOn("default-mismatch")),
    returnTypes: rulesApply && isOn("unused-return-variant"),
  };
  return { ...parts, isEmpty: !Object.values(parts).includes(true) };
}
