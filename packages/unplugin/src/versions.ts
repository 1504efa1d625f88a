import { EverycaseError } from "@everycase/core/settings";

export type Host = "Vite" | "Rollup" | "Rolldown" | "webpack" | "Rspack" | "esbuild" | "Bun" | "Next.js" | "Nuxt";

interface Support {
  /** The oldest release that the tests run. */
  readonly tested: string;
  /** The oldest release with the hooks that the adapter cannot do without. */
  readonly needed?: string;
}

const HOSTS: Record<Host, Support> = {
  Vite: { tested: "5.0" },
  Rollup: { tested: "2.78", needed: "2.78" },
  Rolldown: { tested: "1.0" },
  webpack: { tested: "5.61", needed: "5.49" },
  Rspack: { tested: "1.0" },
  esbuild: { tested: "0.18", needed: "0.18" },
  Bun: { tested: "1.2.23" },
  "Next.js": { tested: "15.0" },
  Nuxt: { tested: "3.21" },
};

/** A prerelease counts as its release. */
export function isOlder(version: string, other: string): boolean {
  const [own, others] = [version, other].map((text) => text.split(".").map((part) => Number.parseInt(part, 10)));
  const differences = others!.map((part, index) => (own![index] ?? 0) - part);
  return (differences.find((difference) => difference !== 0) ?? 0) < 0;
}

const warned = new Set<Host>();

/** Refuses a host that is too old to work. One that may work, but is not tested, gets a warning. */
export function checkVersion(host: Host, version: string | undefined, shown: string | undefined = version): void {
  const { tested, needed } = HOSTS[host];
  if (version === undefined || !isOlder(version, tested)) return;
  const help = `upgrade to ${host} ${tested} or later`;
  if (needed && isOlder(version, needed)) {
    throw new EverycaseError(`everycase does not work with ${host} ${shown}`, { help });
  }
  if (warned.has(host)) return;
  warned.add(host);
  console.warn(`warning: everycase is not tested with ${host} ${shown}\n  help: ${help}`);
}
