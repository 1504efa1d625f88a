import type { ProjectConfig } from "@everycase/core/checker/tsconfig.ts";

export interface OutputFile {
  readonly file: string;
  readonly text: string;
  /** The file that it was compiled from. */
  readonly source: string;
}

/** One project, compiled from the text on disk with the options that its tsconfig has. */
export interface Compilation {
  /** Every file that the compiler read. */
  readonly inputs: readonly string[];
  readonly options: { readonly noEmit?: boolean | undefined; readonly noEmitOnError?: boolean | undefined };
  /** Each as `tsc` prints it. */
  readonly errors: readonly string[];
  /** What `tsc` would write. */
  readonly outputs: readonly OutputFile[];
  /** The JavaScript and its source map for each of these files, were it to have this text. */
  emitJavaScript(texts: ReadonlyMap<string, string>): OutputFile[];
  close(): void;
}

export interface CompileRequest {
  readonly tsconfig: string;
  readonly config: ProjectConfig;
  readonly color: boolean;
}

export type Compiler = (request: CompileRequest) => Compilation;

/** Like `tsc`, stops at the first stage with an error, since later ones would only echo it. */
export function firstErrors<Found>(...stages: (() => readonly Found[])[]): readonly Found[] {
  for (const stage of stages) {
    const errors = stage();
    if (errors.length > 0) return errors;
  }
  return [];
}

export function isJavaScriptOrMap(file: string): boolean {
  return /\.(?:[cm]?js|jsx)(?:\.map)?$/.test(file);
}
