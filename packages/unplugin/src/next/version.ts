import { createRequire } from "node:module";

/** Of the Next.js that is loading the config. It need not be one that the working folder, or everycase, would resolve. */
export function nextVersion(): string | undefined {
  const require = createRequire(import.meta.url);
  const configLoader = /(?<=[\\/]next[\\/])dist[\\/]server[\\/]config\.js$/;
  const loaded = Object.keys(require.cache).find((file) => configLoader.test(file));
  if (loaded === undefined) return undefined;
  return (require(loaded.replace(configLoader, "package.json")) as { version: string }).version;
}
