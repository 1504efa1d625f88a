import type { HostFile } from "../diagnostics/locate.ts";
import { isInstalled } from "../files/paths.ts";
import { planWork, type TextScan } from "../frontend/plan.ts";
import type { Reach } from "../graph/reach.ts";
import { remember } from "../lazy.ts";
import type { FileSettings } from "../settings/file-settings.ts";

/** One file to analyse, with all that is known of it before a checker is asked. */
export interface Job {
  /** As the checker names it. */
  readonly file: string;
  /** Of the text without its byte-order mark, which the checker drops. */
  readonly scan: TextScan;
  readonly settings: FileSettings;
  readonly reach: Reach;
  readonly host: HostFile;
  readonly embedded: boolean;
  /** Whether the disk has the same text. */
  isSaved(): boolean;
}

const UNTAGGED = { layout: { taggedPackages: new Set<string>(), packageOf: () => undefined } };

/** With no `switch` and no directive, the settings alone decide. */
const bySettings = new WeakMap<FileSettings, boolean>();

/** Whether a rule has anything to look at in the file, if no tag is in its reach. */
export function hasWorkForRules({ file, scan, settings }: Job): boolean {
  const hasWork = (): boolean =>
    !planWork(UNTAGGED, file, scan.macros ? { ...scan, macros: false } : scan, settings).isEmpty;
  return scan.hasSwitch || scan.directives || isInstalled(file) ? hasWork() : remember(bySettings, settings, hasWork);
}

/** A `switch` on a type that does not resolve might have reached any tag. */
export function mayMeetTags({ reach, scan }: Job): boolean {
  return reach.hasTags() || (scan.hasSwitch && reach.members.tagged.length > 0);
}

/** Only a guess, for planning: whether the file will be type-checked in a program where types have grown. */
export function mayMeetOpenTypes({ reach, settings }: Job): boolean {
  return settings.listedTypes.some(({ tag }) => tag === "nonExhaustive") || (reach.hasForeignTags() && reach.hasTags());
}
