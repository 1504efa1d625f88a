// One plugin for Bun's bundler and its runtime. It never waits, or `require` could not load a file through it.
import fs from "node:fs";
import { EverycaseError, MACRO_IMPORT, normalizePath, type Options, validateOptions } from "@everycase/core/settings";
import { expand, Session } from "./engine/index.ts";
import { plainError } from "./errors.ts";
import { contentsOf } from "./esbuild/results.ts";
import { filterOf } from "./files.ts";
import { pathOf, SCRIPT_FILE } from "./ids.ts";
import { type Problems, reportUnexpanded } from "./unexpanded.ts";
import { checkVersion } from "./versions.ts";

type Loader = "js" | "jsx" | "ts" | "tsx";

/** Only what is used here, so that our declarations need none of Bun's. */
interface Builder {
  /** The runtime has none. */
  readonly config?: { root?: string; sourcemap?: boolean | string; loader?: Record<string, string> };
  onLoad(
    options: { filter: RegExp; namespace: string },
    load: (module: { path: string }) => { contents: string; loader: Loader } | undefined,
  ): unknown;
  onResolve(options: { filter: RegExp }, resolve: (request: { importer: string }) => undefined): unknown;
  onStart(listener: () => void): unknown;
  onEnd?(listener: () => void): unknown;
}

/** The runtime takes whatever a plugin loads for an ES module, so JavaScript, which is often CommonJS, is left to it. */
const TYPESCRIPT_FILE = /\.(?:[cm]?ts|tsx)$/;

export default function everycase(options: Options = {}): { name: string; setup(build: Builder): void } {
  validateOptions(options);
  return { name: "everycase", setup: (build) => setup(build, options) };
}

function setup(build: Builder, options: Options): void {
  if (!process.versions.bun) {
    throw new EverycaseError("`everycase/bun` runs only in Bun", { help: "for esbuild, use `everycase/esbuild`" });
  }
  checkVersion("Bun", process.versions.bun);
  const { config } = build;
  const session = new Session(options);
  const needsLook = filterOf(options);
  const wantsMap = Boolean(config?.sourcemap) && config?.sourcemap !== "none";

  build.onLoad({ filter: config ? SCRIPT_FILE : TYPESCRIPT_FILE, namespace: "file" }, ({ path }) => {
    const file = normalizePath(path);
    const loader = config?.loader?.[/\.\w+$/.exec(file)![0]] ?? loaderOf(file);
    if (!isLoader(loader)) return undefined;
    const text = fs.readFileSync(file, "utf8");
    const expansion = needsLook(file, text) ? expand(session, { file, text, dependencies: false }) : undefined;
    if (expansion) report(expansion);
    const contents = expansion && contentsOf(expansion, file, wantsMap);
    if (contents !== undefined) return { contents, loader };
    // The bundler goes on to the next plugin, and is guarded below. The runtime has to be given the text.
    if (config) return undefined;
    if (MACRO_IMPORT.test(text)) report(reportUnexpanded([{ file, isImporter: false }], options, session.root));
    return { contents: text, loader };
  });
  if (!config) return;

  build.onResolve({ filter: /^everycase$/ }, ({ importer }) => {
    report(reportUnexpanded([{ file: pathOf(importer), isImporter: true }], options, session.root));
    return undefined;
  });
  build.onStart(() => void session.refresh());
  build.onEnd?.(() => session.close());
}

function loaderOf(file: string): Loader {
  if (TYPESCRIPT_FILE.test(file)) return file.endsWith("x") ? "tsx" : "ts";
  return "jsx";
}

function isLoader(name: string): name is Loader {
  return /^[jt]sx?$/.test(name);
}

function report({ error, warnings }: Problems): void {
  for (const { text } of warnings) console.warn(text);
  if (error) throw plainError(error.text);
}

export { everycase as "module.exports" };
