import fs from "node:fs";
import path from "node:path";
import { createFilter, MACRO_IMPORT, type Options, validateOptions } from "@everycase/core/settings";
import type { Loader, Plugin, PluginBuild } from "esbuild";
import { contentsOf, messagesOf } from "./esbuild/results.ts";
import { expandStdin } from "./esbuild/stdin.ts";
import { filterOf } from "./files.ts";
import { fileOf, INSTALLED_JAVASCRIPT_ID, SCRIPT_FILE } from "./ids.ts";
import { LazyLedger } from "./lazy-ledger.ts";
import { RebuildTrigger } from "./rebuild-trigger.ts";

const CODE_LOADERS: readonly Loader[] = ["default", "js", "jsx", "ts", "tsx"];

export default function everycase(options: Options = {}): Plugin {
  validateOptions(options);
  return { name: "everycase", setup: (build) => setup(build, options) };
}

async function setup(build: PluginBuild, options: Options): Promise<void> {
  const { absWorkingDir: root = process.cwd(), loader: loaders = {}, sourcemap } = build.initialOptions;
  const needsLook = filterOf(options);
  const isIncluded = createFilter(options, root);
  const ledger = new LazyLedger(options, root);
  const trigger = new RebuildTrigger();
  const loaded = new Set<string>();
  // esbuild keeps one watch list for a build, so each path is named once.
  const watched = new Set<string>();
  const isNew = (file: string): boolean => !watched.has(file) && Boolean(watched.add(file));
  let isRebuild = false;

  build.onStart(() => {
    loaded.clear();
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
    loaded.add(module.path);
    const file = fileOf(module.path + module.suffix);
    const loader = loaders[path.extname(module.path)] ?? "default";
    if (file === undefined || !CODE_LOADERS.includes(loader) || module.with.type) return undefined;
    // A file that is not there may be made up by a later plugin.
    if (INSTALLED_JAVASCRIPT_ID.test(file) || !fs.existsSync(file)) return undefined;
    const text = fs.readFileSync(file, "utf8");
    if (!needsLook(file, text)) return undefined;
    const expansion = await ledger.recall(file, { file, text, dependencies: isRebuild || MACRO_IMPORT.test(text) });
    const { files, missing } = expansion.dependencies;
    const result = { ...messagesOf(expansion), watchFiles: [trigger.file, ...files, ...missing].filter(isNew) };
    const contents = contentsOf(expansion, file, Boolean(sourcemap));
    // Without contents, the file goes on to the next plugin.
    return contents === undefined ? result : { ...result, contents, loader };
  });

  const stdin = await expandStdin(build, ledger);

  build.onResolve({ filter: /^everycase$/ }, ({ importer, namespace }) => {
    const isUnseen = namespace === "file" && importer !== stdin && !loaded.has(importer);
    if (!isUnseen || !/\.[cm]?tsx?$/.test(importer) || !isIncluded(importer)) return undefined;
    const text = "another plugin loaded this file before everycase could expand its macros";
    return { errors: [{ text: `${text}\n  help: list everycase first in \`plugins\`` }] };
  });
}

export { everycase as "module.exports" };
