import fs from "node:fs";
import type { LoadFnOutput, LoadHookContext } from "node:module";
import { fileURLToPath } from "node:url";
import { decodeText } from "@everycase/core";
import { expand } from "./compile.ts";
import { declaredFormat, TYPESCRIPT_FILE } from "./format.ts";

const DECODER = new TextDecoder();

export function sourceFileOf(url: string): string | undefined {
  const file = url.startsWith("file:") ? fileURLToPath(url) : undefined;
  return file && TYPESCRIPT_FILE.test(file) ? file : undefined;
}

/** Node refuses to read a file whose format it cannot tell. */
export function asTypeScript(context: LoadHookContext): LoadHookContext {
  return { ...context, format: context.format ?? ("module-typescript" as "module") };
}

/** Takes what Node, or a loader registered before ours, made of a file. */
export function finishLoad(file: string, loaded: LoadFnOutput): LoadFnOutput {
  const given = typeof loaded.source === "string" ? loaded.source : DECODER.decode(loaded.source ?? undefined);
  const saved = fs.readFileSync(file);
  const isUntouched = !loaded.source || given.replace(/^\uFEFF/, "") === DECODER.decode(saved);
  const isEdited = !isUntouched && loaded.format?.endsWith("-typescript") === true;
  const expansion = expand(file, isEdited ? given : decodeText(saved).text);
  // Another loader's JavaScript stands, unless there were macros: their types are gone from it.
  if (!isUntouched && !isEdited && !expansion.hasMacros) {
    expansion.warn();
    return loaded;
  }
  const { format, code } = expansion.compile(declaredFormat(file));
  if (format === "commonjs") return { format, source: delegateToRequire(code), shortCircuit: true };
  expansion.warn();
  return { format, source: code, shortCircuit: true };
}

/**
 * CommonJS that a hook supplies gets a lesser `require`, so the real loader runs the file.
 * The code follows only for Node to find the names that it exports.
 */
function delegateToRequire(code: string): string {
  const load = `require("node:module")._load(__filename, null, require.main === module);`;
  return `return void ${load}\n${code.replace(/^#!.*/, "").replace(/.*\n$/, "")}`;
}
