// Compiles with a project's own TypeScript 5 or 6, which runs in this process.
import { EverycaseError } from "@everycase/core";
import { normalizePath } from "@everycase/core/files/paths.ts";
import type TypeScript from "typescript-5";
import { type Compiler, firstErrors, isJavaScriptOrMap, type OutputFile } from "./compilation.ts";

export function classicCompiler(ts: typeof TypeScript): Compiler {
  const formatHost: TypeScript.FormatDiagnosticsHost = {
    getCurrentDirectory: ts.sys.getCurrentDirectory,
    getCanonicalFileName: (file) => (ts.sys.useCaseSensitiveFileNames ? file : file.toLowerCase()),
    getNewLine: () => "\n",
  };

  function parseConfig(tsconfig: string): TypeScript.ParsedCommandLine {
    const onUnRecoverableConfigFileDiagnostic = ({ messageText }: TypeScript.Diagnostic): never => {
      const problem = ts.flattenDiagnosticMessageText(messageText, "\n");
      throw new EverycaseError(`the tsconfig is broken: ${problem}`, { file: tsconfig });
    };
    const parsed = ts.getParsedCommandLineOfConfigFile(
      tsconfig,
      {},
      { ...ts.sys, onUnRecoverableConfigFileDiagnostic },
    )!;
    if (!parsed.options.outFile && !parsed.options.out) return parsed;
    throw new EverycaseError("`everycase build` cannot join its output into one file", {
      file: tsconfig,
      help: "set `outDir` in place of `outFile`, or use a bundler",
    });
  }

  return ({ tsconfig, color }) => {
    const parsed = parseConfig(tsconfig);
    const { options, fileNames: rootNames, projectReferences } = parsed;
    const host = ts.createCompilerHost(options);
    const configFileParsingDiagnostics = ts.getConfigFileParsingDiagnostics(parsed);
    const program = ts.createProgram({ rootNames, options, projectReferences, host, configFileParsingDiagnostics });
    const found = firstErrors<TypeScript.Diagnostic>(
      () => program.getSyntacticDiagnostics(),
      () => [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()],
      () => program.getSemanticDiagnostics(),
      () => (options.noEmit && (options.declaration || options.composite) ? program.getDeclarationDiagnostics() : []),
    );
    const outputs: OutputFile[] = [];
    const { diagnostics } = program.emit(undefined, collectInto(outputs));
    const format = color ? ts.formatDiagnosticsWithColorAndContext : ts.formatDiagnostics;

    return {
      inputs: program.getSourceFiles().map(({ fileName }) => normalizePath(fileName)),
      options,
      errors: ts
        .sortAndDeduplicateDiagnostics([...configFileParsingDiagnostics, ...found, ...diagnostics])
        .map((error) => format([error], formatHost)),
      outputs,
      emitJavaScript(texts) {
        const getSourceFile: typeof host.getSourceFile = (file, language, ...rest) => {
          const text = texts.get(normalizePath(file));
          if (text !== undefined) return ts.createSourceFile(file, text, language);
          // The second copy of a package stands in for the first, and no other program may have it.
          const known = program.getSourceFile(file);
          return known?.fileName === file && !("redirectInfo" in known)
            ? known
            : host.getSourceFile(file, language, ...rest);
        };
        const expanded = ts.createProgram({
          rootNames,
          options: { ...options, noEmitOnError: false },
          projectReferences,
          host: { ...host, getSourceFile },
        });
        const written: OutputFile[] = [];
        for (const file of texts.keys()) expanded.emit(expanded.getSourceFile(file), collectInto(written));
        return written.filter(({ file }) => isJavaScriptOrMap(file));
      },
      close() {},
    };
  };
}

function collectInto(outputs: OutputFile[]): TypeScript.WriteFileCallback {
  return (file, text, hasByteOrderMark, _, sources) => {
    // Without a source it is a `.tsbuildinfo`, which would tell `tsc` that this output is its own.
    if (!sources?.[0]) return;
    const source = normalizePath(sources[0].fileName);
    outputs.push({ file: normalizePath(file), text: (hasByteOrderMark ? "\uFEFF" : "") + text, source });
  };
}
