// Decides from the text which kinds of place in a file could give a finding, so that most files need no tree.
import { type RuleCode, rules } from "../catalogue.ts";
import { isInstalled } from "../files/paths.ts";
import { lazy } from "../lazy.ts";
import { mayHoldDirectives } from "../settings/directives.ts";
import type { FileSettings } from "../settings/file-settings.ts";
import { MACRO_IMPORT } from "../settings/filter.ts";
import type { Layout } from "../checker/layout.ts";
import { outlineSwitches, SWITCH, type SwitchOutline } from "./syntax/switch-outline.ts";

/** What the text and the settings tell, before there is a program. */
export interface TextScan {
  readonly text: string;
  readonly macros: boolean;
  readonly directives: boolean;
  readonly hasSwitch: boolean;
  /** Whether a rule is on for any part of the file, tags aside. It errs towards yes. */
  mayBeOn(code: RuleCode): boolean;
  /** Every switch, if all are plain. */
  outlines(): readonly SwitchOutline[] | undefined;
  /** Those of them that the rules look at, tags aside. */
  readonly plainSwitches: readonly SwitchOutline[] | undefined;
}

export interface Plan {
  readonly macros: boolean;
  readonly directives: boolean;
  readonly switches: boolean;
  readonly chains: boolean;
  /** What would break if an open type grew. */
  readonly usesOfOpenTypes: boolean;
  readonly destructuring: boolean;
  readonly returnTypes: boolean;
  /** Whether a tag of that kind may bind the file. */
  readonly tags: { readonly open: boolean; readonly exhaustive: boolean };
  /** Set if the work can start without a tree: the switches to check, which may be none. */
  readonly plainSwitches: readonly SwitchOutline[] | undefined;
  readonly isEmpty: boolean;
}

type TagLayout = Pick<Layout, "taggedPackages" | "packageOf">;

const RULES_WITH_DEFAULT: readonly RuleCode[] = ["wildcard-arm", "omitted-variant", "redundant-fallback"];
const RULES_WITHOUT_DEFAULT: readonly RuleCode[] = ["missing-case", "unbounded-switch"];
const SWITCH_RULES: readonly RuleCode[] = [...RULES_WITH_DEFAULT, ...RULES_WITHOUT_DEFAULT];
const NO_TAGS: Plan["tags"] = { open: false, exhaustive: false };

/** Whether a rule or a tag could have something to say of a switch of this form. A comment can stand for a `default`. */
export function isSwitchLookedAt(
  { hasDefault, hasComment }: { readonly hasDefault: boolean; readonly hasComment: boolean },
  isOn: (code: RuleCode) => boolean,
  tags: Plan["tags"],
): boolean {
  if (tags.exhaustive || ((hasDefault || hasComment) && RULES_WITH_DEFAULT.some(isOn))) return true;
  return !hasDefault && (tags.open || RULES_WITHOUT_DEFAULT.some(isOn));
}

function switchesToCheck(
  { outlines, mayBeOn }: Pick<TextScan, "outlines" | "mayBeOn">,
  tags: Plan["tags"],
): readonly SwitchOutline[] | undefined {
  return outlines()?.filter(({ hasDefault, lastComment }) =>
    isSwitchLookedAt({ hasDefault, hasComment: lastComment !== undefined }, mayBeOn, tags),
  );
}

export function scanText(file: string, text: string, settings: FileSettings): TextScan {
  const macros = MACRO_IMPORT.test(text);
  const directives = !isInstalled(file) && mayHoldDirectives(text);
  const hasSwitch = text.search(SWITCH) >= 0;
  const mayBeOn = (code: RuleCode): boolean =>
    (settings.rules[code] ?? rules[code].level) !== "allow" || (directives && text.includes(code));
  // JavaScript may hold JSX whatever its extension.
  const outlines = lazy(() => outlineSwitches(text, !/\.[cm]?ts$/.test(file)));
  const isOutlined = hasSwitch && !macros && !directives && SWITCH_RULES.some(mayBeOn);
  const plainSwitches = isOutlined ? switchesToCheck({ outlines, mayBeOn }, NO_TAGS) : undefined;
  return { text, macros, directives, hasSwitch, mayBeOn, outlines, plainSwitches };
}

export function planWork(
  { layout }: { readonly layout: TagLayout },
  file: string,
  scan: TextScan,
  settings: FileSettings,
): Plan {
  const { macros, directives, hasSwitch, mayBeOn } = scan;
  const tagged = layout.taggedPackages;
  const hasOwnTags = tagged.size > 0 && tagged.has(layout.packageOf(file));
  const isListed = (name: string): boolean => settings.listedTypes.some(({ tag }) => tag === name);
  const tags = {
    open: tagged.size > Number(hasOwnTags) || isListed("nonExhaustive"),
    exhaustive: hasOwnTags || isListed("exhaustive"),
  };
  const rulesApply = !isInstalled(file);
  const chains = rulesApply && (tags.exhaustive || mayBeOn("missing-branch") || mayBeOn("wildcard-else"));
  const destructuring =
    rulesApply && (tags.exhaustive || (tags.open && mayBeOn("omitted-field")) || mayBeOn("default-mismatch"));
  const returnTypes = rulesApply && mayBeOn("unused-return-variant");
  const needsTree = macros || directives || chains || destructuring || returnTypes;
  const usesOfOpenTypes = rulesApply && tags.open && (mayBeOn("closed-assumption") || mayBeOn("foreign-construction"));
  const maySwitch = rulesApply && hasSwitch && (tags.open || tags.exhaustive || SWITCH_RULES.some(mayBeOn));
  const plainSwitches = needsTree ? undefined : maySwitch ? switchesToCheck(scan, tags) : [];
  const switches = maySwitch && plainSwitches?.length !== 0;
  const isEmpty = !needsTree && !switches && !usesOfOpenTypes;
  return {
    macros,
    directives,
    chains,
    destructuring,
    returnTypes,
    switches,
    usesOfOpenTypes,
    tags,
    plainSwitches: isEmpty ? undefined : plainSwitches,
    isEmpty,
  };
}
