// Importing this file alone does not load TypeScript.
import { EverycaseError } from "@everycase/core/settings";

export interface Support {
  /** The oldest release that the tests run. */
  readonly tested: string;
  /** The oldest release that can work at all. */
  readonly needed?: string;
}

/** A prerelease counts as its release. */
export function isOlder(version: string, other: string): boolean {
  const [own, others] = [version, other].map((text) => text.split(".").map((part) => Number.parseInt(part, 10)));
  const differences = others!.map((part, index) => (own![index] ?? 0) - part);
  return (differences.find((difference) => difference !== 0) ?? 0) < 0;
}

const warned = new Set<string>();

/** Refuses a host that is too old to work. One that may work, but is not tested, gets a warning. */
export function checkSupport(
  host: string,
  { tested, needed }: Support,
  version: string | undefined,
  shown: string | undefined = version,
): void {
  if (version === undefined || !isOlder(version, tested)) return;
  const help = `upgrade to ${host} ${tested} or later`;
  if (needed && isOlder(version, needed)) {
    throw new EverycaseError(`everycase does not work with ${host} ${shown}`, { help });
  }
  if (warned.has(host)) return;
  warned.add(host);
  console.warn(`warning: everycase is not tested with ${host} ${shown}\n  help: ${help}`);
}
