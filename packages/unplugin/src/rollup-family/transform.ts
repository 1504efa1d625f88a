// What Rollup, Rolldown and Vite have in common.
import { MACRO_IMPORT, type Options } from "@everycase/core/settings";
import type { Expansion, Problem } from "../engine/index.ts";
import { plainError } from "../errors.ts";
import { COMPONENT_ID, INSTALLED_JAVASCRIPT_ID, SCRIPT_ID } from "../ids.ts";
import type { Problems } from "../unexpanded.ts";

interface Log {
  message: string;
  id?: string;
  pluginCode?: unknown;
  loc?: { file: string; line: number; column: number };
}

export interface TransformContext {
  addWatchFile(file: string): void;
  warn(log: Log): void;
}

export interface Transformed {
  code?: string;
  map?: { version: number; sources: string[]; sourcesContent: string[]; names: string[]; mappings: string } | null;
  meta?: { everycase: { fingerprint: string } };
}

export interface TransformHook {
  order: "pre";
  filter: { id: { include: RegExp[]; exclude: RegExp[] }; code?: RegExp };
  handler(this: TransformContext, code: string, id: string): Promise<Transformed | undefined>;
}

/** `pre` puts the hook before whatever strips types, wherever the plugin is listed. Rolldown runs the filter natively. */
export function transformHook(options: Options, handler: TransformHook["handler"]): TransformHook {
  const id = { include: [SCRIPT_ID, COMPONENT_ID], exclude: [INSTALLED_JAVASCRIPT_ID] };
  return { order: "pre", filter: options.check === false ? { id, code: MACRO_IMPORT } : { id }, handler };
}

/** Passes warnings on, and throws if there is an error. */
export function report(context: Pick<TransformContext, "warn">, { error, warnings }: Problems, id?: string): void {
  for (const warning of warnings) context.warn(logOf(warning, id));
  if (error) throw Object.assign(plainError(error.text), logOf(error, id));
}

export function deliver(context: TransformContext, id: string, expansion: Expansion, wantsMap = true): Transformed {
  report(context, expansion, id);
  const { output } = expansion;
  return output ? { code: output.code, map: wantsMap ? output.map : null } : {};
}

function logOf({ text, diagnostic }: Problem, id = diagnostic?.file): Log {
  if (!diagnostic) return { message: text, id };
  const { code, file, line, column } = diagnostic;
  return { message: text, id, pluginCode: code, loc: { file, line, column: column - 1 } };
}
