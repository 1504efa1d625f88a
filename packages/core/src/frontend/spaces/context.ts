import type * as ts from "typescript/ast";
import type { Checker } from "typescript/sync";
import { EverycaseError } from "../../diagnostics/error.ts";
import type { FileSettings } from "../../settings/file-settings.ts";
import type { View } from "../project/view.ts";
import type { Symbols } from "../symbols.ts";
import { Reader } from "../written/reader.ts";
import { Tags } from "./tags.ts";

/** All that lowering needs to know about the file being checked. */
export interface Context {
  readonly view: View;
  readonly checker: Checker;
  readonly symbols: Symbols;
  readonly reader: Reader;
  readonly tags: Tags;
  readonly file: ts.SourceFile;
  readonly settings: FileSettings;
}

export function createContext(view: View, fileName: string, settings: FileSettings): Context {
  const file = view.program.getSourceFile(fileName);
  if (!file) throw new EverycaseError("the checker could not load this file", { file: fileName });
  const reader = view.service(Reader);
  const tags = new Tags(view, file.fileName, settings.listedTypes);
  return { view, checker: view.checker, symbols: reader.symbols, reader, tags, file, settings };
}
