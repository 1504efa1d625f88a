// Compiles with everycase's own TypeScript 7. Each compilation has a process to itself, which knows no earlier disk.
import { EverycaseError } from "@everycase/core";
import { CheckerDeath, CheckerProcess } from "@everycase/core/checker/checker-process.ts";
import { normalizePath } from "@everycase/core/files/paths.ts";
import {
  API,
  type EmitOutput,
  formatDiagnostics,
  formatDiagnosticsWithColorAndContext,
  type RawCompilerOptions,
  sortAndDeduplicateDiagnostics,
} from "typescript/sync";
import { type Compilation, type CompileRequest, firstErrors, type OutputFile } from "./compilation.ts";
import { rootDirAskedFor, withoutRemovedOptions } from "./old-options.ts";

export function compileNatively(request: CompileRequest): Compilation {
  const checker = new CheckerProcess(process.cwd(), true);
  const guarded = <Result>(work: () => Result): Result => {
    try {
      return work();
    } catch (error) {
      checker.close();
      if (!(error instanceof CheckerDeath)) throw error;
      const help = "it may have run out of memory; see whether `tsc` gets through this project";
      throw new EverycaseError("the TypeScript process died", { file: request.tsconfig, help, cause: error });
    }
  };
  const compilation = guarded(() => compile(new API({ transport: checker }), request));
  return {
    ...compilation,
    emitJavaScript: (texts) => guarded(() => compilation.emitJavaScript(texts)),
    close: () => checker.close(),
  };
}

function compile(api: API, { tsconfig, config, color }: CompileRequest): Omit<Compilation, "close"> {
  const parsed = api.parseConfigFile(tsconfig);
  const open = (compilerOptions: RawCompilerOptions) => {
    const options = { projectReferences: parsed.projectReferences };
    const snapshot = api.createSnapshot({
      createPrograms: [{ rootFiles: parsed.fileNames, compilerOptions, options }],
    });
    return { snapshot, program: snapshot.operation.createdPrograms[0] };
  };
  // `tsc` reads the declarations of a referenced project. Left alone, the API reads its sources, as an editor does.
  const options = { ...withoutRemovedOptions(parsed.options, config), disableSourceOfProjectReferenceRedirect: true };
  const first = open(options);
  const rootDir = rootDirAskedFor(first.program.getProgramDiagnostics(), config);
  const { snapshot, program } = rootDir === undefined ? first : open({ ...options, rootDir });

  const found = firstErrors(
    () => program.getSyntacticDiagnostics(),
    () => [...program.getProgramDiagnostics(), ...program.getGlobalDiagnostics()],
    () => program.getSemanticDiagnostics(),
    () => (options.noEmit && (options.declaration || options.composite) ? program.getDeclarationDiagnostics() : []),
  );
  const emitted = program.emitToString();
  const format = color ? formatDiagnosticsWithColorAndContext : formatDiagnostics;

  return {
    inputs: program.getSourceFileNames().map((file) => normalizePath(file)),
    options,
    errors: sortAndDeduplicateDiagnostics([...parsed.errors, ...found, ...emitted.diagnostics]).map((error) =>
      format([error], program),
    ),
    outputs: filesOf(emitted),
    emitJavaScript(texts) {
      const fileSystem = { kind: "layer", files: Object.fromEntries(texts) } as const;
      const expanded = snapshot.update({ fileSystem, ensurePrograms: true }).getProgram(program.id)!;
      return filesOf(expanded.getJavaScriptEmit([...texts.keys()]));
    },
  };
}

function filesOf({ outputFiles }: EmitOutput): OutputFile[] {
  // Without a source it is a `.tsbuildinfo`, which would tell `tsc` that this output is its own.
  return [...outputFiles].flatMap(([file, { text, sourceFileName }]) =>
    sourceFileName ? { file: normalizePath(file), text, source: normalizePath(sourceFileName) } : [],
  );
}
