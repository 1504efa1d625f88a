import { createRequire } from "node:module";
import path from "node:path";
import { EverycaseError } from "@everycase/core";

const loaded = new Map<string, unknown>();

/** Loads an optional peer dependency. The project is asked first, as a linked everycase cannot see its peers. */
export function requirePeer<Peer>(name: string, root: string): Peer {
  const key = `${name} ${root}`;
  if (!loaded.has(key)) loaded.set(key, load(name, root));
  return loaded.get(key) as Peer;
}

function load(name: string, root: string): unknown {
  for (const base of [path.resolve(root, "package.json"), import.meta.url]) {
    const require = createRequire(base);
    let entry: string;
    try {
      entry = require.resolve(name);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "MODULE_NOT_FOUND") continue;
      throw error;
    }
    return require(entry);
  }
  throw new EverycaseError(`this entry of everycase needs the package \`${name}\`, which is not installed`, {
    help: `run \`npm install --save-dev ${name}\``,
  });
}
