// One plugin for Bun's bundler and its runtime. It never waits, or `require` could not load a file through it.
import fs from "node:fs";
import { createRequire } from "node:module";
import { EverycaseError, MACRO_IMPORT, normalizePath, type Options, validateOptions } from "@everycase/core/settings";
import { plainError } from "./errors.ts";
import { contentsOf } from "./esbuild/results.ts";
import { filterOf } from "./files.ts";
import { pathOf, SCRIPT_FILE } from "./ids.ts";
import { type Problems, reportUnexpanded } from "./unexpanded.ts";
import { checkVersion, isOlder } from "./versions.ts";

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

/** JavaScript, which is often CommonJS, is left to the runtime. */
const TYPESCRIPT_FILE = /\.(?:[cm]?ts|tsx)$/;

const RUNS_COMMONJS = "1.5";
const COMMONJS_EXPORT = /^[ \t]*(?:module\.exports\b|exports\.[\w$]+\s*=|export\s*=)/m;
const MODULE_EXPORT = /^[ \t]*export\s+(?:[\w*]|\{\s*\w)/m;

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
  const { expand, Session } = requireEngine();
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
    if (contents !== undefined) return { contents: config ? contents : forRuntime(file, contents), loader };
    // The bundler goes on to the next plugin, and is guarded below. The runtime has to be given the text.
    if (config) return undefined;
    if (MACRO_IMPORT.test(text)) report(reportUnexpanded([{ file, isImporter: false }], options, session.root));
    return { contents: forRuntime(file, text), loader };
  });
  if (!config) return;

  build.onResolve({ filter: /^everycase$/ }, ({ importer }) => {
    report(reportUnexpanded([{ file: pathOf(importer), isImporter: true }], options, session.root));
    return undefined;
  });
  build.onStart(() => void session.refresh());
  build.onEnd?.(() => session.close());
}

/** An older runtime silently skips the body of a file from a plugin if it takes it for CommonJS, as for one `require`. */
function forRuntime(file: string, code: string): string {
  const version = process.versions.bun!;
  if (!isOlder(version, RUNS_COMMONJS)) return code;
  if (!COMMONJS_EXPORT.test(code) || MODULE_EXPORT.test(code)) return `${code}\nexport {};`;
  const help = `use \`export\`, or upgrade to Bun ${RUNS_COMMONJS} or later`;
  throw plainError(new EverycaseError(`Bun ${version} cannot run CommonJS through a plugin`, { file, help }).message);
}

/** Not imported, or `everycase/unplugin` would load TypeScript for every host. It is built as a file beside the entries. */
function requireEngine(): typeof import("./engine/index.ts") {
  const entry = createRequire(import.meta.url).resolve("everycase/bun");
  return createRequire(entry)("./engine.js") as typeof import("./engine/index.ts");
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
