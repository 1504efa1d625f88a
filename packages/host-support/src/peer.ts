import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { EverycaseError } from "@everycase/core";
import { checkSupport, type Support } from "./versions.ts";

export type Peer =
  "@babel/core" | "@swc/core" | "@swc/jest" | "babel-jest" | "jest" | "metro" | "ts-jest" | "typescript";

const PEERS: Record<Peer, Support> = {
  "@babel/core": { tested: "7.22", needed: "7.22" },
  "@swc/core": { tested: "1.3.100" },
  "@swc/jest": { tested: "0.2.29" },
  "babel-jest": { tested: "29.0", needed: "27.0" },
  jest: { tested: "29.0", needed: "27.0" },
  metro: { tested: "0.81", needed: "0.81" },
  "ts-jest": { tested: "29.1", needed: "29.0" },
  typescript: { tested: "5.0" },
};

const loaded = new Map<string, unknown>();

/** Loads an optional peer dependency. The project is asked first, as a linked everycase cannot see its peers. */
export function requirePeer<Exports>(name: Peer, root: string): Exports {
  const key = `${name} ${root}`;
  if (!loaded.has(key)) loaded.set(key, load(name, root));
  return loaded.get(key) as Exports;
}

export function checkPeer(name: Peer, version: string | undefined): void {
  checkSupport(name, PEERS[name], version);
}

/** The version that an import in `file` would get. Not every package exports its manifest. */
export function installedVersion(name: Peer, file: string): string | undefined {
  const manifest = createRequire(file)
    .resolve.paths(name)
    ?.map((folder) => path.join(folder, name, "package.json"))
    .find((candidate) => fs.existsSync(candidate));
  return manifest && (JSON.parse(fs.readFileSync(manifest, "utf8")) as { version: string }).version;
}

function load(name: Peer, root: string): unknown {
  for (const base of [path.resolve(root, "package.json"), import.meta.url]) {
    const require = createRequire(base);
    let entry: string;
    try {
      entry = require.resolve(name);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "MODULE_NOT_FOUND") continue;
      throw error;
    }
    checkPeer(name, installedVersion(name, base));
    return require(entry);
  }
  throw new EverycaseError(`this entry of everycase needs the package \`${name}\`, which is not installed`, {
    help: `run \`npm install --save-dev ${name}\``,
  });
}
