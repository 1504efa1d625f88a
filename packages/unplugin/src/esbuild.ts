import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { createFilter, MACRO_IMPORT, normalizePath, type Options, validateOptions } from "@everycase/core/settings";
import type { Loader, OnLoadResult, PartialMessage, Plugin, PluginBuild } from "esbuild";
import type { Expansion, Ledger, Problem } from "./engine/index.ts";
import { typeScriptFilesIn } from "./files.ts";
import { fileOf, INSTALLED_JAVASCRIPT_ID, SCRIPT_FILE } from "./ids.ts";

const CODE_LOADERS: readonly Loader[] = ["default", "js", "jsx", "ts", "tsx"];

export default function everycase(options: Options = {}): Plugin {
  validateOptions(options);
  return { name: "everycase", setup: (build) => setup(build, options) };
}

async function setup(build: PluginBuild, options: Options): Promise<void> {
  const { absWorkingDir: root = process.cwd(), loader: loaders = {}, sourcemap, stdin } = build.initialOptions;
  const filter = createFilter(options, root);
  const loaded = new Set<string>();
  const watched = new Set<string>();
  let ledger: Promise<Ledger> | undefined;
  const expand = async (file: string, text: string): Promise<Expansion> => {
    ledger ??= import("./engine/index.ts").then(
      ({ Ledger, Session }) => new Ledger(new Session(options, { root, manualRefresh: true })),
    );
    return (await ledger).recall(file, { file, text });
  };

  build.onStart(async () => {
    loaded.clear();
    watched.clear();
    (await ledger)?.session.refresh();
  });
  build.onDispose(() => void ledger?.then((opened) => opened.close()));

  build.onLoad({ filter: SCRIPT_FILE, namespace: "file" }, async (module) => {
    loaded.add(module.path);
    const file = fileOf(module.path + module.suffix);
    const loader = loaders[path.extname(module.path)] ?? "default";
    if (file === undefined || !CODE_LOADERS.includes(loader) || module.with.type) return undefined;
    if (!filter(file) || INSTALLED_JAVASCRIPT_ID.test(file)) return undefined;
    // A file that is not there may be made up by a later plugin.
    const text = await fs.promises.readFile(file, "utf8").catch(() => undefined);
    if (text === undefined || !filter(file, text)) return undefined;
    const expansion = await expand(file, text);
    const contents = contentsOf(expansion, file, Boolean(sourcemap));
    const result = { ...messagesOf(expansion), ...watchListOf(expansion, watched) };
    // Without contents, the file goes on to the next plugin.
    return contents === undefined ? result : { ...result, contents, loader };
  });

  build.onResolve({ filter: /^everycase$/ }, ({ importer, namespace }) => {
    const isHidden = namespace === "file" && /\.[cm]?tsx?$/.test(importer) && !loaded.has(importer) && filter(importer);
    if (!isHidden) return undefined;
    const text = "another plugin loaded this file before everycase could expand its macros";
    return { errors: [{ text: `${text}\n  help: list everycase first in \`plugins\`` }] };
  });

  // No `onLoad` sees standard input, so it is expanded here, once.
  const text = typeof stdin?.contents === "string" ? stdin.contents : new TextDecoder().decode(stdin?.contents);
  if (!stdin?.loader?.startsWith("ts") || !MACRO_IMPORT.test(text)) return;
  const named = path.resolve(root, stdin.resolveDir ?? "", stdin.sourcefile ?? "stdin");
  const file = normalizePath(
    named.endsWith(stdin.loader) && SCRIPT_FILE.test(named) ? named : `${named}.${stdin.loader}`,
  );
  const first = await expand(file, text);
  build.initialOptions.stdin = { ...stdin, contents: contentsOf(first, file, Boolean(sourcemap)) ?? text };
  build.onStart(async () => {
    loaded.add(named);
    (await ledger)?.session.refresh();
    const latest = await expand(file, text);
    if (latest.error || latest.fingerprint === first.fingerprint) return messagesOf(latest);
    const problem = "a type that `stdin` uses has changed, and esbuild cannot reload `stdin`";
    return { errors: [{ text: `${problem}\n  help: create a new context, or move the code into a file` }] };
  });
}

function contentsOf({ output }: Expansion, file: string, wantsMap: boolean): string | undefined {
  if (!output || !wantsMap) return output?.code;
  const map = Buffer.from(JSON.stringify({ ...output.map, sources: [pathToFileURL(file).href] }));
  return `${output.code}\n//# sourceMappingURL=data:application/json;base64,${map.toString("base64")}`;
}

function messagesOf({ error, warnings }: Expansion): Pick<OnLoadResult, "errors" | "warnings"> {
  const messageOf = ({ text, diagnostic }: Problem): PartialMessage => {
    if (!diagnostic) return { text };
    const { code, file, line, column, sourceLine } = diagnostic;
    const bytesBefore = Buffer.byteLength(sourceLine.slice(0, column - 1));
    return { id: code, text, location: { file, line, column: bytesBefore, lineText: sourceLine } };
  };
  return { errors: error ? [messageOf(error)] : [], warnings: warnings.map(messageOf) };
}

/**
 * esbuild keeps one watch list for a build and loads every file again in the next, so each path is named once.
 * Any file of the project can become an augmentation, so all of them are watched.
 */
function watchListOf(
  { dependencies }: Expansion,
  watched: Set<string>,
): Pick<OnLoadResult, "watchFiles" | "watchDirs"> {
  const isNew = (name: string): boolean => !watched.has(name) && Boolean(watched.add(name));
  const watchDirs = dependencies.directories.filter((folder) => isNew(`${folder}/`));
  const files = [...dependencies.files, ...dependencies.missing, ...watchDirs.flatMap(typeScriptFilesIn)];
  return { watchDirs, watchFiles: files.filter(isNew) };
}

export { everycase as "module.exports" };
