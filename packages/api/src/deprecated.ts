// Helpers that only the adapters need. They were released, so they go on working.
import * as core from "@everycase/core";
import { realPath, resolvePath } from "@everycase/core/files/paths.ts";

/** @deprecated `Session.analyze` applies the filter itself. */
export const createFilter: typeof core.createFilter = core.createFilter;
/** @deprecated `Session.analyze` finds the macros itself. */
export const MACRO_IMPORT: typeof core.MACRO_IMPORT = core.MACRO_IMPORT;
/** @deprecated `Session.analyze` reads the file if it is given no text. */
export const decodeText: typeof core.decodeText = core.decodeText;
/** @deprecated It serves the command line. */
export const encodeText: typeof core.encodeText = core.encodeText;
/** @deprecated It serves the command line. */
export const didYouMean: typeof core.didYouMean = core.didYouMean;
/** @deprecated It serves the command line. */
export const EXAMPLE_LIBRARY: typeof core.EXAMPLE_LIBRARY = core.EXAMPLE_LIBRARY;
/** @deprecated Use `formatDiagnostic`. */
export const formatNote: typeof core.formatNote = core.formatNote;
/** @deprecated Use `node:path`. */
export const normalizePath: typeof core.normalizePath = core.normalizePath;
/** @deprecated Use `node:path`. */
export const relativePath: typeof core.relativePath = core.relativePath;
/** @deprecated It serves `everycase/register`. */
export const transpile: typeof core.transpile = core.transpile;
/** @deprecated It serves `everycase/register`. */
export const resolveAlias: typeof core.resolveAlias = core.resolveAlias;
/** @deprecated It belongs to `decodeText`. */
export type SavedText = core.SavedText;
/** @deprecated It belongs to `transpile`. */
export type ModuleFormat = core.ModuleFormat;
/** @deprecated It belongs to `transpile`. */
export type Transpiled = core.Transpiled;

/** @deprecated Pass a `HostSetup` to the `Session`. */
export interface HeadStartSetup {
  readonly root?: string | undefined;
  readonly isBrief?: boolean | undefined;
  readonly file?: string | undefined;
}

/** @deprecated Pass a `HostSetup` to the `Session`. */
export interface HeadStart {
  readonly root: string;
  readonly isSingleRun?: boolean | undefined;
}

/** @deprecated A `Session` sets the checker to work early by itself. Pass it `root`, and `isSingleRun` for `isBrief`. */
export async function headStart(_options: core.Options, setup: HeadStartSetup = {}): Promise<HeadStart> {
  return { root: realPath(resolvePath(setup.root ?? process.cwd())), isSingleRun: setup.isBrief };
}
