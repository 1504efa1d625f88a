// Decides from the text which kinds of place in a file could give a finding, so that most files need no tree.
import { type RuleCode, rules } from "../catalogue.ts";
import { isInstalled } from "../files/paths.ts";
import { mayHoldDirectives } from "../settings/directives.ts";
import type { FileSettings } from "../settings/file-settings.ts";
import { MACRO_IMPORT } from "../settings/filter.ts";
import type { View } from "../checker/view.ts";
import { outlineSwitches, SWITCH, type SwitchOutline } from "./syntax/switch-outline.ts";

/** What the text and the settings tell, before there is a program. */
export interface TextScan {
  readonly text: string;
  readonly macros: boolean;
  readonly directives: boolean;
  readonly hasSwitch: boolean;
  /** Whether a rule is on for any part of the file, tags aside. It errs towards yes. */
  mayBeOn(code: RuleCode): boolean;
  /** The switches that the rules look at, if all are plain. */
  readonly plainSwitches: readonly SwitchOutline[] | undefined;
}

export interface Plan {
  readonly macros: boolean;
  readonly directives: boolean;
  readonly switches: boolean;
  /** Object literals, classes and `never` assertions. */
  readonly usesOfOpenTypes: boolean;
  readonly destructuring: boolean;
  readonly returnTypes: boolean;
  /** Set if these switches are all there is to check, so that no tree is needed. */
  readonly plainSwitches: readonly SwitchOutline[] | undefined;
  readonly isEmpty: boolean;
}

const RULES_WITH_DEFAULT: readonly RuleCode[] = ["wildcard-arm", "omitted-variant", "redundant-fallback"];
const RULES_WITHOUT_DEFAULT: readonly RuleCode[] = ["missing-case", "unbounded-switch"];
const SWITCH_RULES: readonly RuleCode[] = [...RULES_WITH_DEFAULT, ...RULES_WITHOUT_DEFAULT];

export function scanText(file: string, text: string, settings: FileSettings): TextScan {
  const macros = MACRO_IMPORT.test(text);
  const directives = !isInstalled(file) && mayHoldDirectives(text);
  const hasSwitch = text.search(SWITCH) >= 0;
  const mayBeOn = (code: RuleCode): boolean =>
    (settings.rules[code] ?? rules[code].level) !== "allow" || (directives && text.includes(code));
  const isOutlined = hasSwitch && !macros && !directives && SWITCH_RULES.some(mayBeOn);
  const isLookedAt = ({ hasDefault }: SwitchOutline): boolean =>
    (hasDefault ? RULES_WITH_DEFAULT : RULES_WITHOUT_DEFAULT).some(mayBeOn);
  const plainSwitches = isOutlined ? outlineSwitches(text, file.endsWith("x"))?.filter(isLookedAt) : undefined;
  return { text, macros, directives, hasSwitch, mayBeOn, plainSwitches };
}

export function planWork(
  { layout }: View,
  file: string,
  { macros, directives, hasSwitch, mayBeOn, plainSwitches }: TextScan,
  settings: FileSettings,
): Plan {
  const tagged = layout.taggedPackages;
  const hasListed = settings.listedTypes.length > 0;
  const hasTags = hasListed || tagged.size > 0;
  const hasForeignTags = hasListed || tagged.size > 1 || (tagged.size === 1 && !tagged.has(layout.packageOf(file)));
  const rulesApply = !isInstalled(file);
  const parts = {
    macros,
    directives,
    usesOfOpenTypes: rulesApply && hasForeignTags,
    destructuring: rulesApply && (hasTags || mayBeOn("default-mismatch")),
    returnTypes: rulesApply && mayBeOn("unused-return-variant"),
  };
  const needsTree = Object.values(parts).includes(true);
  const switches =
    rulesApply && hasSwitch && (hasTags || SWITCH_RULES.some(mayBeOn)) && (needsTree || plainSwitches?.length !== 0);
  return { ...parts, switches, plainSwitches: needsTree ? undefined : plainSwitches, isEmpty: !needsTree && !switches };
}
