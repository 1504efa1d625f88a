import type * as ts from "typescript/ast";
import type { Checker } from "typescript/sync";
import { EverycaseError } from "../../diagnostics/error.ts";
import type { Source } from "../../files/source.ts";
import { lazy } from "../../lazy.ts";
import type { FileSettings } from "../../settings/file-settings.ts";
import type { View } from "../../checker/view.ts";
import type { Symbols } from "../symbols.ts";
import { Reader } from "../declarations/reader.ts";
import { Tags } from "./tags.ts";

/** All that lowering needs to know about the file being checked. */
export interface Context {
  readonly view: View;
  readonly checker: Checker;
  readonly symbols: Symbols;
  readonly reader: Reader;
  readonly tags: Tags;
  /** The tree, fetched when first read. */
  readonly file: ts.SourceFile;
  /** The name and the text, which need no tree. */
  readonly source: Source;
  readonly settings: FileSettings;
  /**
   * The files of this file's package, imported or not. The result then depends on all of them, so an analysis that
   * draws on them has to ask here each time, even if it remembers what it found.
   */
  packageFiles(): readonly string[];
  readonly hasReadPackage: boolean;
}

export function createContext(view: View, fileName: string, settings: FileSettings, text?: string): Context {
  const tree = lazy(() => {
    const file = view.program.getSourceFile(fileName);
    if (!file) throw new EverycaseError("the checker could not load this file", { file: fileName });
    return file;
  });
  const source = text === undefined ? tree() : { fileName, text };
  const reader = view.service(Reader);
  let hasReadPackage = false;
  return {
    view,
    checker: view.checker,
    symbols: reader.symbols,
    reader,
    tags: new Tags(view, source.fileName, settings.listedTypes),
    get file() {
      return tree();
    },
    source,
    settings,
    packageFiles() {
      hasReadPackage = true;
      return view.layout.filesOfPackage(view.packageOf(source.fileName));
    },
    get hasReadPackage() {
      return hasReadPackage;
    },
  };
}
