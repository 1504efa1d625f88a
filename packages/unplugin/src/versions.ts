import { checkSupport, type Support } from "@everycase/host-support/versions.ts";

export { isOlder } from "@everycase/host-support/versions.ts";

export type Host =
  "Vite" | "Vitest" | "Rollup" | "Rolldown" | "webpack" | "Rspack" | "Rsbuild" | "esbuild" | "Bun" | "Next.js" | "Nuxt";

const HOSTS: Record<Host, Support> = {
  Vite: { tested: "5.0" },
  Vitest: { tested: "2.0" },
  Rollup: { tested: "2.78", needed: "2.78" },
  Rolldown: { tested: "1.0" },
  webpack: { tested: "5.61", needed: "5.49" },
  Rspack: { tested: "1.0" },
  Rsbuild: { tested: "1.0" },
  esbuild: { tested: "0.18", needed: "0.18" },
  Bun: { tested: "1.2.23", needed: "1.2" },
  "Next.js": { tested: "15.0" },
  Nuxt: { tested: "3.21" },
};

export function checkVersion(host: Host, version: string | undefined, shown?: string): void {
  checkSupport(host, HOSTS[host], version, shown);
}
