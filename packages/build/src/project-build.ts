// Errors and declarations come from the original text, whose types are the ones that the author wrote. So does the
// JavaScript of a file without macros. Only the files with macros are compiled again, expanded, for their JavaScript.
import { type Analysis, type Diagnostic, type Options, type Output, Session } from "@everycase/core";
import { isStandIn } from "@everycase/core/components/names.ts";
import { Disk } from "@everycase/core/files/disk.ts";
import { BYTE_ORDER_MARK } from "@everycase/core/files/encoding.ts";
import { isInstalled, isJavaScript, isTypeScript, parentOf } from "@everycase/core/files/paths.ts";
import { checkUnexpanded } from "@everycase/core/unexpanded/index.ts";
import { type Compilation, type Compiler, type CompileRequest, isJavaScriptOrMap } from "./compilers/compilation.ts";
import { OutputFolder } from "./output-folder.ts";
import { mapToOriginal } from "./source-maps.ts";

export interface ProjectReport {
  readonly tsconfig: string;
  readonly fileCount: number;
  /** Each as `tsc` prints it. */
  readonly typeErrors: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
  /** The option that kept the output from being written. */
  readonly heldBackBy?: "noEmit" | "noEmitOnError";
}

interface Expansions {
  readonly diagnostics: readonly Diagnostic[];
  readonly expanded: ReadonlyMap<string, Output>;
  /** Files with a denied finding, which have no expansion. */
  readonly refused: ReadonlySet<string>;
}

export class ProjectBuild {
  readonly #options: Options;
  /** Each project has its own, as one file can have other types under another tsconfig. */
  readonly #session: Session;
  readonly #disk: Disk;
  readonly #folder = new OutputFolder();

  constructor(options: Options, isWatching: boolean) {
    this.#options = options;
    this.#session = new Session(options, { isSingleRun: !isWatching, manualRefresh: true });
    this.#disk = new Disk({ watches: isWatching });
  }

  run(compiler: Compiler, request: CompileRequest): ProjectReport {
    const { tsconfig, config } = request;
    if (config.roots.size === 0) return { tsconfig, fileCount: 0, typeErrors: [], diagnostics: [] };
    const readAt = Date.now();
    const compilation = compiler(request);
    try {
      if (this.#disk.watches) this.#watch(compilation.inputs, config.directories, readAt);
      const sources = new Set([...config.roots, ...compilation.outputs.map(({ source }) => source)]);
      const scripts = [...sources].filter(isScript).sort();
      const expansions = this.#expand(scripts);
      const { errors: typeErrors, options } = compilation;
      const report = { tsconfig, fileCount: scripts.length, typeErrors, diagnostics: expansions.diagnostics };
      if (options.noEmit) return { ...report, heldBackBy: "noEmit" };
      const hasErrors = typeErrors.length > 0 || expansions.refused.size > 0;
      if (options.noEmitOnError && hasErrors) return { ...report, heldBackBy: "noEmitOnError" };
      this.#write(compilation, expansions);
      return report;
    } finally {
      compilation.close();
    }
  }

  /** Whether anything has changed that the last run read. */
  refresh(): boolean {
    return [this.#session.refresh(), hasChanged(this.#disk)].includes(true);
  }

  stopChecker(): void {
    this.#session.close();
  }

  #watch(inputs: readonly string[], directories: readonly string[], readAt: number): void {
    const folders = inputs.filter((file) => !isInstalled(file)).map(parentOf);
    for (const path of [...inputs, ...folders, ...directories]) this.#disk.watch(path, readAt);
  }

  #expand(files: readonly string[]): Expansions {
    const diagnostics: Diagnostic[] = [];
    const expanded = new Map<string, Output>();
    const refused = new Set<string>();
    this.#session.prefetch(files, { caseFixes: false });
    for (const file of files) {
      // Finding the dependencies makes the session watch the places where a missing import may appear.
      const request = { file, dependencies: this.#disk.watches, caseFixes: false };
      const analysis = this.#session.analyze(request);
      const found = [...analysis.diagnostics, ...this.#leaksIn(file, analysis)];
      diagnostics.push(...found);
      if (found.some(isError)) refused.add(file);
      // The compiler's columns do not count a byte-order mark, so neither may those of our source map.
      const { output } =
        analysis.rewrites.length > 0 && analysis.text.startsWith(BYTE_ORDER_MARK)
          ? this.#session.analyze({ ...request, text: analysis.text.slice(1) })
          : analysis;
      if (output) expanded.set(file, output);
    }
    return { diagnostics, expanded, refused };
  }

  /** No analysis sees the macros that JavaScript loads with `require` or `import()`. */
  #leaksIn(file: string, { rewrites, diagnostics }: Analysis): Diagnostic[] {
    if (!isJavaScript(file) || rewrites.length > 0 || diagnostics.some(isError)) return [];
    const leak = checkUnexpanded({ file, isImporter: false }, this.#options, this.#session.root);
    return leak ? [leak] : [];
  }

  #write(compilation: Compilation, { expanded, refused }: Expansions): void {
    const outputs = new Map<string, string | undefined>();
    const texts = new Map<string, string>();
    for (const { file, text, source } of compilation.outputs) {
      const expansion = expanded.get(source);
      const isRight = !isJavaScriptOrMap(file) || !(expansion || refused.has(source));
      outputs.set(file, isRight ? text : undefined);
      if (!isRight && expansion) texts.set(source, expansion.code);
    }
    for (const output of texts.size > 0 ? compilation.emitJavaScript(texts) : []) {
      if (!outputs.has(output.file)) throw new Error(`the expansion of ${output.source} moved to ${output.file}`);
      outputs.set(output.file, mapToOriginal(output, expanded.get(output.source)!.map).text);
    }
    this.#folder.update(outputs);
  }
}

function isError({ severity }: Diagnostic): boolean {
  return severity === "error";
}

/** Like `tsc`, the build passes over components. */
function isScript(file: string): boolean {
  return (isTypeScript(file) || isJavaScript(file)) && !isStandIn(file);
}

export function hasChanged(disk: Disk): boolean {
  const { edited, moved } = disk.sweep();
  return moved || edited.length > 0;
}
