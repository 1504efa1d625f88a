import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { decodeText, type ModuleFormat, sharedSession } from "@everycase/core";
import { analyze, compose, report, withInlineMap } from "@everycase/host-support";
import { runsAsCommonJs } from "./format.ts";

export interface Compiled {
  readonly format: ModuleFormat;
  readonly code: string;
}

export interface Expansion {
  readonly hasMacros: boolean;
  /** Prints the warnings. */
  warn(): void;
  /** With no format, CommonJS if the code can run as that. */
  compile(format: ModuleFormat | undefined): Compiled;
}

export function readSource(file: string): string {
  return decodeText(fs.readFileSync(file)).text;
}

/** Throws if the file has errors. */
export function expand(file: string, source: string): Expansion {
  const analysis = analyze(file, source, undefined, process.cwd());
  const { text, diagnostics, rewrites } = analysis;
  // On the hooks' thread, `console` goes through the main thread, and may come too late.
  const warn = (): void => report(diagnostics, (warnings) => fs.writeSync(2, `${warnings}\n`));
  if (diagnostics.some(({ severity }) => severity === "error")) warn();

  const { compiler } = sharedSession();
  const codeIn = (format: ModuleFormat): string => {
    const { output } = analysis;
    const { code, map } = compiler.transpile(file, output?.code ?? text, format);
    // A relative name lets the kept code serve a checkout at another place.
    const origin = { sources: [`./${pathToFileURL(file).href.split("/").at(-1)}`], sourcesContent: [text] };
    const fullMap = output
      ? compose(map, { ...output.map, ...origin })
      : JSON.stringify({ ...(JSON.parse(map) as object), ...origin });
    return withInlineMap(code, fullMap);
  };
  const compileAs = (format: ModuleFormat): Compiled => ({
    format,
    code: compiler.compiled(file, format, [text, analysis.fingerprint], () => codeIn(format)),
  });
  return {
    hasMacros: rewrites.length > 0,
    warn,
    compile(format) {
      const compiled = compileAs(format ?? "commonjs");
      return format || runsAsCommonJs(compiled.code) ? compiled : compileAs("module");
    },
  };
}
