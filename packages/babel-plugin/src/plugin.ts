import type * as Babel from "@babel/core";
import { type Analysis, EverycaseError, type Options, sharedSession, validateOptions } from "@everycase/core";
import { checkPeer, report } from "@everycase/host-support";
import { isLeftToMetro, warnIfCacheGoesStale } from "./callers.ts";
import { ExternalDependencies } from "./dependencies.ts";
import { rewriteTree } from "./tree/rewrite-tree.ts";

export type BabelApi = typeof Babel & Babel.ConfigAPI & { addExternalDependency(paths: readonly string[]): void };

export const PLUGIN_NAME = "everycase";

/** A preset and a config may both list the plugin. */
const handled = new WeakSet<Babel.BabelFile>();

export function createPlugin(api: BabelApi, options: Options): Babel.PluginObj & { name: string } {
  checkPeer("@babel/core", api.version);
  validateOptions(options);
  // Babel keeps one list of dependencies for each instance of a plugin, so each file gets an instance of its own.
  api.cache.never();
  const dependencies = new ExternalDependencies();
  api.addExternalDependency(dependencies.paths);

  return {
    name: PLUGIN_NAME,
    visitor: {},
    // Before any visitor, so that every other plugin sees the expanded code, wherever it is listed.
    pre(file) {
      if (handled.has(file) || isLeftToMetro(file.opts.caller, options)) return;
      handled.add(file);
      const analysis = analyze(file, options, dependencies);
      if (!analysis) return;
      report(analysis.diagnostics);
      if (analysis.rewrites.length === 0) return;
      warnIfCacheGoesStale(file.opts.caller);
      rewriteTree(api, file, analysis.rewrites);
      file.scope.crawl();
    },
  };
}

function analyze(
  { opts, code, ast }: Babel.BabelFile,
  options: Options,
  dependencies: ExternalDependencies,
): Analysis | undefined {
  const file = opts.filename?.replace(/(?<=\.[cm]?[jt]sx?)\?.*$/, "");
  // Expo and Rollup mark a module that they made up with a NUL, which no path can hold.
  if (file?.includes("\0")) {
    if (!ast.program.body.some(importsMacros)) return undefined;
    throw new EverycaseError(`the virtual module ${JSON.stringify(file)} uses macros, but has no types to look up`, {
      help: "call the macro in a file on disk, and import the result here",
    });
  }
  if (!file || !code) {
    if (!ast.program.body.some(importsMacros)) return undefined;
    throw file
      ? new EverycaseError("Babel was given this file's tree without its source text, which the macros need", {
          file,
          help: "pass the text too: `transformFromAst(ast, text, options)`",
        })
      : new EverycaseError("this code uses macros, but Babel was given no file name to look up their types from", {
          help: "set Babel's `filename` option",
        });
  }
  const session = sharedSession(options, opts.root ?? undefined);
  return dependencies.track(session, { file, text: code }, opts.caller);
}

function importsMacros(statement: Babel.types.Statement): boolean {
  if (statement.type !== "ImportDeclaration" || statement.source.value !== "everycase") return false;
  return (
    statement.importKind !== "type" &&
    statement.specifiers.some((specifier) => specifier.type !== "ImportSpecifier" || specifier.importKind !== "type")
  );
}
