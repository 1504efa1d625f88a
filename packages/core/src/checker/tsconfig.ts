import type { API, Diagnostic, ProjectReference, RawCompilerOptions } from "typescript/sync";
import { isComponent } from "../components/names.ts";
import { EverycaseError } from "../diagnostics/error.ts";
import type { Disk } from "../files/disk.ts";
import { tsconfigMatcher } from "../files/globs.ts";
import { childOf, isJavaScript, normalizePath, parentOf, resolvePath } from "../files/paths.ts";
import { configFileAt, type Outline, readOutline } from "../graph/outline.ts";
import { PRESERVE, translate, withDefaultsOf, writtenResolutionOf } from "./compiler-options.ts";

/** All that is needed to build a program. */
export interface ProjectConfig {
  readonly directory: string;
  readonly roots: ReadonlySet<string>;
  readonly options: RawCompilerOptions;
  readonly references: readonly ProjectReference[];
  /** Whether the user's own `tsc` keeps `undefined` out of other types. */
  readonly hasStrictNullChecks: boolean;
  /** The tsconfig, and the other files that give it its meaning. */
  readonly configFiles: readonly string[];
  /** Where a new file would join the program. */
  readonly directories: readonly string[];
  /** The checker reads referenced tsconfigs by itself. These are the texts that it must find in their place. */
  readonly referencedTexts?: Readonly<Record<string, string>>;
  readonly isNarrow?: true;
}

export interface Tsconfig extends ProjectConfig {
  /** Whether `files`, `include` and `exclude` would take a file, were it of a kind that TypeScript reads. */
  takes(file: string): boolean;
  /** What to tell the checker when it meets this tsconfig as a reference, if it would misread the file. */
  readonly textAsReference: string | undefined;
}

interface ProgramRequest {
  readonly rootFiles: string[];
  readonly compilerOptions: RawCompilerOptions;
  readonly options: { readonly projectReferences: readonly ProjectReference[] };
}

export interface ConfigParser {
  parseConfigFile(file: string): ReturnType<API["parseConfigFile"]>;
  readConfigFile(file: string): ReturnType<API["readConfigFile"]>;
}

/** Options of older versions that TypeScript 7 no longer knows. None of them affects a type. */
const RETIRED_OPTION =
  /'(?:charset|importsNotUsedAsValues|keyofStringsOnly|noImplicitUseStrict|noStrictGenericChecks|out|preserveValueImports|suppressExcessPropertyErrors|suppressImplicitAnyIndexErrors)'/;
const NO_INPUTS = new Set([18002, 18003]);

function isTolerable({ code, text, sourceLines, startPosition }: Diagnostic): boolean {
  const written = sourceLines?.[0]?.text.slice(startPosition?.character) ?? "";
  return NO_INPUTS.has(code) || RETIRED_OPTION.test(text) || /^"(?:es3|none)"/i.test(written);
}

export function readTsconfig(
  parser: ConfigParser,
  disk: Disk,
  file: string,
  outline: Outline = readOutline(disk, parentOf(file), file),
): Tsconfig {
  if (!disk.exists(file)) {
    throw new EverycaseError("this tsconfig does not exist", { file, help: "correct the path that names it" });
  }
  const readAt = Date.now();
  const parsed = parser.parseConfigFile(file);
  const { config, error } = parser.readConfigFile(file);
  const fault = error ?? parsed.errors.find((found) => !isTolerable(found));
  if (fault) {
    const { line = 0, character = 0 } = fault.startPosition ?? {};
    throw new EverycaseError(`the tsconfig is broken: ${fault.text}`, {
      file: fault.fileName ?? file,
      position: { line: line + 1, column: character + 1 },
      help: "repair it, or name another with the `tsconfig` option (`-p` on the command line)",
    });
  }
  const directory = parentOf(file);
  const options = withDefaultsOf(outline.majorVersion, parsed.options);
  const { files, include, exclude } = fileSpecsOf(parsed.raw, directory, options);
  const [isIncluded, isExcluded] = [tsconfigMatcher(include), tsconfigMatcher(exclude)];
  const takes = (name: string): boolean => files.includes(name) || (isIncluded(name) && !isExcluded(name));
  const directories = [...new Set(include.map((glob) => resolvePath(glob.replace(/[^/]*[*?].*$/, ""))))]
    .flatMap((folder) => disk.tree(folder, readAt))
    .filter((folder) => folder !== options.outDir);
  if (options.checkJs) for (const folder of directories) if (!isExcluded(folder)) disk.watchJavaScript(folder);

  // Only a framework's own checker needs its components named, so a pattern for TypeScript beside them will do.
  const components = [...files.filter(isComponent), ...directories.flatMap((folder) => disk.list(folder).components)];
  const standIns = standInsOf(
    disk,
    components.filter((name) => !isExcluded(name) && (takes(name) || takes(`${name}.ts`))),
    options,
  );
  const overrides = { ...writtenResolutionOf(options), ...(standIns.length > 0 && { allowArbitraryExtensions: true }) };
  const written = config as { compilerOptions?: object };
  return {
    directory,
    roots: new Set([
      ...parsed.fileNames.filter((name) => !isComponent(name)).map((name) => normalizePath(name)),
      ...standIns,
    ]),
    options: translate(options),
    references: parsed.projectReferences ?? [],
    hasStrictNullChecks: options.strictNullChecks ?? options.strict ?? false,
    configFiles: outline.configFiles,
    directories,
    takes,
    textAsReference:
      Object.keys(overrides).length === 0
        ? undefined
        : JSON.stringify({ ...written, compilerOptions: { ...written.compilerOptions, ...overrides } }),
  };
}

/** The stand-ins that a program with these options can hold. */
function standInsOf(disk: Disk, components: readonly string[], options: RawCompilerOptions): string[] {
  const names = components.flatMap((component) => disk.standInOf(component)?.fileName ?? []);
  return names.filter((name) => !isJavaScript(name) || (options.allowJs ?? options.checkJs));
}

/** For files that no tsconfig speaks for: everything below `directory`, with a bundler's usual options. */
export function implicitConfig(disk: Disk, directory: string): ProjectConfig {
  const directories = disk.tree(directory);
  return {
    directory,
    roots: new Set(directories.flatMap((folder) => rootsIn(disk, folder, {}))),
    // The path anchors the search for `@types`.
    options: translate({ module: PRESERVE, types: ["*"], configFilePath: childOf(directory, "tsconfig.json") }),
    references: [],
    hasStrictNullChecks: false,
    configFiles: [],
    directories,
  };
}

/** The TypeScript files of a folder, and the stand-ins of its components. */
export function rootsIn(disk: Disk, folder: string, options: RawCompilerOptions): string[] {
  const { files, components } = disk.list(folder);
  return [...files, ...standInsOf(disk, components, options)];
}

export function referencedConfigFiles({ references }: ProjectConfig): string[] {
  return references.map(({ path }) => configFileAt(normalizePath(path)));
}

export function programRequest(
  { roots, options, references }: ProjectConfig,
  extraRoots: readonly string[],
): ProgramRequest {
  return {
    rootFiles: [...roots, ...extraRoots],
    compilerOptions: extraRoots.some(isJavaScript) ? { ...options, allowJs: true } : options,
    options: { projectReferences: references },
  };
}

/** As absolute paths and patterns, with TypeScript's defaults. */
function fileSpecsOf(
  raw: unknown,
  directory: string,
  { outDir, declarationDir }: RawCompilerOptions,
): Record<"files" | "include" | "exclude", string[]> {
  const { files, include, exclude } = (raw ?? {}) as Record<string, unknown>;
  const absolute = (specs: unknown, otherwise: readonly (string | undefined)[]): string[] =>
    (Array.isArray(specs) ? specs : otherwise)
      .filter((spec) => typeof spec === "string")
      .map((spec) => resolvePath(directory, spec.replace("${configDir}", ".")));
  return {
    files: absolute(files, []),
    include: absolute(include, files ? [] : ["."]),
    exclude: absolute(exclude, [outDir, declarationDir]),
  };
}
