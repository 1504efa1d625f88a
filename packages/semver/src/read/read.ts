// Reads what one version of a package exports, as another package sees it.
import fs from "node:fs";
import * as ts from "typescript/ast";
import { API, ModuleKind, ModuleResolutionKind, ScriptTarget, type Symbol } from "typescript/sync";
import { EverycaseError } from "@everycase/core/diagnostics/error.ts";
import { childOf, isInside, isInstalled, realPath, relativePath, resolvePath } from "@everycase/core/files/paths.ts";
import { positionAt } from "@everycase/core/files/source.ts";
import type { Surface } from "../surface.ts";
import { CheckerDeath, CheckerProcess } from "@everycase/core/checker/checker-process.ts";
import { Project } from "@everycase/core/checker/project.ts";
import { Survey } from "@everycase/core/graph/survey.ts";
import type { View } from "@everycase/core/checker/view.ts";
import { type Context, createContext } from "@everycase/core/frontend/types/context.ts";
import { readModules } from "./declarations.ts";
import { BUILD_FIRST, type EntryFile, type Manifest, readManifest } from "./manifest.ts";
import { mayHideLiterals, TagsFromOutside } from "./openness.ts";

/** The result is plain data, so the checker is gone before the next version is read. */
export function readSurface(path: string): Surface {
  const folder = realPath(resolvePath(path));
  if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new EverycaseError("this is not a folder", {
      file: folder,
      help: "name a folder that holds one version of the package; unpack a tarball first",
    });
  }
  const manifest = readManifest(folder);
  const checker = new CheckerProcess(folder, false);
  try {
    return surfaceOf(openProgram(checker, folder, manifest.entries), folder, manifest);
  } catch (error) {
    if (!(error instanceof CheckerDeath)) throw error;
    const help = "it may have run out of memory";
    throw new EverycaseError("the TypeScript checker process died", { file: manifest.file, help, cause: error });
  } finally {
    checker.close();
  }
}

function openProgram(checker: CheckerProcess, folder: string, entries: readonly EntryFile[]): View {
  const survey = new Survey(folder, { cache: false, isSingleRun: true });
  const api = new API({ transport: checker });
  const connection = { api, process: checker, disk: survey.disk, survey };
  return new Project(connection, {
    directory: folder,
    roots: new Set(entries.map(({ file }) => file)),
    options: {
      strict: true,
      target: ScriptTarget.ESNext,
      module: ModuleKind.Preserve,
      moduleResolution: ModuleResolutionKind.Bundler,
      types: ["node"],
      // The path anchors the search for `@types`.
      configFilePath: childOf(folder, "tsconfig.json"),
    },
    references: [],
    hasStrictNullChecks: true,
    configFiles: [],
    directories: [],
  }).view;
}

function surfaceOf(view: View, folder: string, manifest: Manifest): Surface {
  // Where the file system ignores case, the checker's handles have their paths in lower case.
  const isOwn = (file: string): boolean =>
    isInside(folder.toLowerCase(), file.toLowerCase()) && !isInstalled(file.slice(folder.length));
  const { file: first } = manifest.entries[0]!;
  const settings = { rules: {}, listedTypes: [], noDefaultComment: /$^/, lookups: [] };
  const context = { ...createContext(view, first, settings), tags: new TagsFromOutside(view, first, []) };
  const ownFiles = [...view.files].filter(isOwn).sort();
  const gaps = [...manifest.gaps, ...ownFiles.flatMap((file) => gapsIn(context, file, folder))];

  const found = manifest.entries.flatMap((entry) => {
    const symbol = moduleOf(context, entry, manifest.name);
    if (!symbol) gaps.push(`the entry \`${entry.subpath}\` is not a module, and global declarations are not compared`);
    return symbol ? { ...entry, symbol } : [];
  });
  if (found.length === 0) {
    throw new EverycaseError("the declarations of this package export nothing", { file: first, help: BUILD_FIRST });
  }
  const mayHide = ownFiles.some((file) => mayHideLiterals(view.program.getSourceFile(file)!));
  const modules = readModules(
    context,
    found.map(({ symbol }) => symbol),
    { isOwn, mayHide },
  );
  const entries = found.map(({ subpath, condition }, index) => ({ subpath, condition, module: modules[index]! }));
  return { name: manifest.name, version: manifest.version, entries, gaps };
}

/** A file without exports may still hold `declare module "name"`. */
function moduleOf({ checker }: Context, { file, subpath }: EntryFile, name: string | undefined): Symbol | undefined {
  return (
    checker.getSymbolOfSourceFile(file) ??
    checker.getAmbientModules().find((module) => module.name === `"${name}${subpath.slice(1)}"`)
  );
}

/** A broken file, or an `export *` that leads nowhere, would pass for a change of the exports. */
function gapsIn({ view, symbols }: Context, fileName: string, folder: string): string[] {
  const file = view.program.getSourceFile(fileName)!;
  const fail = (problem: string, offset: number): never => {
    throw new EverycaseError(problem, { file: fileName, position: positionAt(file, offset), help: BUILD_FIRST });
  };
  const [error] = view.program.getSyntacticDiagnostics(fileName);
  if (error) fail(`the declarations have a syntax error: ${error.text}`, error.pos);
  return [...file.statements].flatMap((statement) => {
    const specifier = ts.isExportDeclaration(statement) && !statement.exportClause && statement.moduleSpecifier;
    if (!specifier || symbols.bindingOf(specifier)) return [];
    const name = specifier.getText();
    if (name[1] === ".") fail(`the module ${name} has no declarations`, specifier.getStart());
    return `${relativePath(folder, fileName)} exports all of ${name}, which is not installed`;
  });
}
