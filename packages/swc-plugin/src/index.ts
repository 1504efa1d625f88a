// SWC's plugins cannot reach a type checker, so the text is expanded first and SWC gets a map back to the original.
import path from "node:path";
import { EverycaseError, type Options as EverycaseOptions, validateOptions } from "@everycase/core";
import { analyze, compose, linkedMap, report, requirePeer } from "@everycase/host-support";
import type { Options as SwcOptions, Output, Program } from "@swc/core";

export interface Options extends SwcOptions {
  /** Paths in them are relative to `cwd`. */
  everycase?: EverycaseOptions | undefined;
}

export async function transform(source: string | Program, options: Options = {}): Promise<Output> {
  return swcFor(options).transform(...prepare(source, options));
}

export function transformSync(source: string | Program, options: Options = {}): Output {
  return swcFor(options).transformSync(...prepare(source, options));
}

export async function transformFile(file: string, options: Options = {}): Promise<Output> {
  return swcFor(options).transform(...prepare(undefined, { ...options, filename: file }));
}

export function transformFileSync(file: string, options: Options = {}): Output {
  return swcFor(options).transformSync(...prepare(undefined, { ...options, filename: file }));
}

function swcFor({ cwd = process.cwd() }: Options): typeof import("@swc/core") {
  return requirePeer("@swc/core", cwd);
}

/** The arguments for SWC. Without `source`, the file is read. */
function prepare(
  source: string | Program | undefined,
  { everycase, ...options }: Options,
): [string | Program, SwcOptions] {
  validateOptions(everycase);
  const { filename, sourceFileName = filename, inputSourceMap = true, cwd = "." } = options;
  if (typeof source === "object") {
    if (!importsMacros(source)) return [source, options];
    throw new EverycaseError("SWC was given a tree, but the macros in it need the source text", {
      file: filename,
      help: "pass the text in place of the parsed program",
    });
  }
  if (!filename) {
    if (source !== undefined && !VALUE_IMPORT.test(source)) return [source, options];
    throw new EverycaseError("this code uses macros, but SWC was given no file name to look up their types from", {
      help: "set the `filename` option",
    });
  }

  // SWC itself reads a file from the working folder, whatever `cwd` says.
  const file = source === undefined ? path.resolve(filename) : path.resolve(cwd, filename);
  const { text, diagnostics, output } = analyze(file, source, everycase, path.resolve(cwd));
  report(diagnostics);
  if (!output) return [text, options];
  const ownMap = { ...output.map, sources: [sourceFileName] };
  const earlierMap = inputSourceMap === true ? linkedMap(text, file) : inputSourceMap;
  return [
    output.code,
    { ...options, inputSourceMap: earlierMap ? compose(ownMap, earlierMap) : JSON.stringify(ownMap) },
  ];
}

const VALUE_IMPORT = /\bimport\b(?!\s+type\b)[^;"'`]*["']everycase["']/;

function importsMacros({ body }: Program): boolean {
  return body.some((item) => item.type === "ImportDeclaration" && item.source.value === "everycase" && !item.typeOnly);
}
