import fs from "node:fs";
import path from "node:path";
import { MACRO_IMPORT, type Options, validateOptions } from "@everycase/core/settings";
import type { Loader, Plugin, PluginBuild } from "esbuild";
import { guardImports } from "./esbuild/guard.ts";
import { contentsOf, messagesOf } from "./esbuild/results.ts";
import { expandStdin } from "./esbuild/stdin.ts";
import { filterOf } from "./files.ts";
import { fileOf, INSTALLED_JAVASCRIPT_ID, SCRIPT_FILE } from "./ids.ts";
import { LazyLedger } from "./lazy-ledger.ts";
import { RebuildTrigger } from "./rebuild-trigger.ts";
import { checkVersion } from "./versions.ts";

const CODE_LOADERS: readonly Loader[] = ["default", "js", "jsx", "ts", "tsx"];

export default function everycase(options: Options = {}): Plugin {
  validateOptions(options);
  return { name: "everycase", setup: (build) => setup(build, options) };
}

async function setup(build: PluginBuild, options: Options): Promise<void> {
  checkVersion("esbuild", build.esbuild?.version ?? "0.14");
  const { absWorkingDir: root = process.cwd(), loader: loaders = {}, sourcemap } = build.initialOptions;
  const needsLook = filterOf(options);
  const guard = guardImports(build, options, root);
  const ledger = new LazyLedger(options, root);
  const trigger = new RebuildTrigger();
  // esbuild keeps one watch list for a build, so each path is named once.
  const watched = new Set<string>();
  const isNew = (file: string): boolean => !watched.has(file) && Boolean(watched.add(file));
  let isRebuild = false;

  build.onStart(() => {
    watched.clear();
    return ledger.beginBuild();
  });
  // esbuild does not say whether it is watching. If not, it disposes of the plugin before the first poll.
  build.onEnd(() => {
    isRebuild = true;
    return ledger.poll(trigger);
  });
  build.onDispose(() => void ledger.close().finally(trigger.remove));

  build.onLoad({ filter: SCRIPT_FILE, namespace: "file" }, async (module) => {
    const file = fileOf(module.path + module.suffix);
    const loader = loaders[path.extname(module.path)] ?? "default";
    if (file === undefined || !CODE_LOADERS.includes(loader) || module.with?.type) return undefined;
    // A file that is not there may be made up by a later plugin.
    if (INSTALLED_JAVASCRIPT_ID.test(file) || !fs.existsSync(file)) return undefined;
    const text = fs.readFileSync(file, "utf8");
    if (!needsLook(file, text)) return guard(file, text);
    const expansion = await ledger.recall(file, { file, text, dependencies: isRebuild || MACRO_IMPORT.test(text) });
    const { files, missing } = expansion.dependencies;
    const result = { ...messagesOf(expansion), watchFiles: [trigger.file, ...files, ...missing].filter(isNew) };
    const contents = contentsOf(expansion, file, Boolean(sourcemap));
    if (contents !== undefined) return { ...result, contents, loader };
    const left = expansion.error ? undefined : await guard(file, text);
    // Without contents, the file goes on to the next plugin.
    return left ? { ...result, errors: left.errors, warnings: [...result.warnings, ...left.warnings] } : result;
  });

  await expandStdin(build, ledger);
}

export { everycase as "module.exports" };
