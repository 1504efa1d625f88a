import { parse } from "jsonc-parser";
import type {
  API,
  Diagnostic,
  ModuleKind,
  ModuleResolutionKind,
  ProjectReference,
  RawCompilerOptions,
  ScriptTarget,
} from "typescript/sync";
import { EverycaseError } from "../diagnostics/error.ts";
import type { Disk } from "../files/disk.ts";
import { childOf, isInstalled, isJavaScript, normalizePath, parentOf, realPath, resolvePath } from "../files/paths.ts";

/** All that is needed to build a program. */
export interface ProjectConfig {
  readonly directory: string;
  readonly roots: ReadonlySet<string>;
  readonly options: RawCompilerOptions;
  readonly references: readonly ProjectReference[];
  /** Whether the user's own `tsc` keeps `undefined` out of other types. */
  readonly hasStrictNullChecks: boolean;
  /** The tsconfig and those it extends. */
  readonly configFiles: readonly string[];
  /** Where a new file would join the program. */
  readonly directories: readonly string[];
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

// Importing the enums would load all of TypeScript's client. The annotations keep the numbers right.
const PRESERVE: ModuleKind.Preserve = 200;
const NODE16: ModuleResolutionKind.Node16 = 3;
const BUNDLER: ModuleResolutionKind.Bundler = 100;
const ES2015: ScriptTarget.ES2015 = 2;
const ESNEXT: ScriptTarget.ESNext = 99;

/** Options of older versions that TypeScript 7 no longer knows. None of them affects a type. */
const RETIRED_OPTION =
  /'(?:charset|importsNotUsedAsValues|keyofStringsOnly|noImplicitUseStrict|noStrictGenericChecks|out|preserveValueImports|suppressExcessPropertyErrors|suppressImplicitAnyIndexErrors)'/;
const NO_INPUTS = new Set([18002, 18003]);

function isTolerable({ code, text, sourceLines, startPosition }: Diagnostic): boolean {
  const written = sourceLines?.[0]?.text.slice(startPosition?.character) ?? "";
  return NO_INPUTS.has(code) || RETIRED_OPTION.test(text) || /^"(?:es3|none)"/i.test(written);
}

export function readTsconfig(parser: ConfigParser, disk: Disk, file: string): ProjectConfig {
  if (!disk.exists(file)) {
    throw new EverycaseError("this tsconfig does not exist", { file, help: "correct the path that names it" });
  }
  const configFiles = extendsChain(disk, file, new Set());
  const readAt = Date.now();
  const parsed = parser.parseConfigFile(file);
  const fault = parser.readConfigFile(file).error ?? parsed.errors.find((error) => !isTolerable(error));
  if (fault) {
    const { line = 0, character = 0 } = fault.startPosition ?? {};
    throw new EverycaseError(`the tsconfig is broken: ${fault.text}`, {
      file: fault.fileName ?? file,
      position: { line: line + 1, column: character + 1 },
      help: "repair it, or name another with the `tsconfig` option (`-p` on the command line)",
    });
  }
  const directory = parentOf(file);
  const options: RawCompilerOptions = parsed.options;
  return {
    directory,
    roots: new Set(parsed.fileNames.map((name) => normalizePath(name))),
    options: translate(options),
    references: parsed.projectReferences ?? [],
    hasStrictNullChecks: options.strictNullChecks ?? options.strict ?? false,
    configFiles,
    directories: includedFolders(parsed.raw, directory)
      .flatMap((folder) => disk.tree(folder, readAt))
      .filter((folder) => folder !== options.outDir),
  };
}

/** For files that no tsconfig speaks for: everything below `directory`, with a bundler's usual options. */
export function implicitConfig(disk: Disk, directory: string): ProjectConfig {
  const directories = disk.tree(directory);
  return {
    directory,
    roots: new Set(directories.flatMap((folder) => disk.list(folder).files)),
    // The path anchors the search for `@types`.
    options: translate({ module: PRESERVE, configFilePath: childOf(directory, "tsconfig.json") }),
    references: [],
    hasStrictNullChecks: false,
    configFiles: [],
    directories,
  };
}

export function referencedConfigFiles({ references }: ProjectConfig): string[] {
  return references.map(({ path }) => normalizePath(path.endsWith(".json") ? path : childOf(path, "tsconfig.json")));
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

/** Gives a TypeScript 5 config its old meaning under TypeScript 7. */
function translate({ baseUrl, ...written }: RawCompilerOptions): RawCompilerOptions {
  const options: RawCompilerOptions = {
    ...written,
    // `null` and `undefined` are variants whatever the user's strictness.
    strictNullChecks: true,
    types: written.types ?? ["*"],
    traceResolution: false,
    noResolve: false,
  };
  if (baseUrl !== undefined) {
    const paths = Object.entries(written.paths ?? {}).map(([pattern, targets]): [string, string[]] => [
      pattern,
      // The old resolver tried `baseUrl` for any name that `paths` did not settle.
      [...targets, pattern].map((target) => resolvePath(baseUrl, target)),
    ]);
    options.paths = { "*": [childOf(baseUrl, "*")], ...Object.fromEntries(paths) };
  }
  if (written.target !== undefined && written.target < ES2015) options.target = ESNEXT;
  const resolution: number | undefined = written.moduleResolution;
  if (resolution !== undefined && resolution < NODE16) {
    // `node` and `classic` know no `exports`, which the bundler mode can ignore too.
    options.moduleResolution = BUNDLER;
    options.module = PRESERVE;
    options.resolvePackageJsonExports = false;
  }
  return options;
}

function includedFolders(raw: unknown, directory: string): string[] {
  const { include, files } = (raw ?? {}) as { include?: unknown; files?: unknown };
  const globs: unknown[] = Array.isArray(include) ? include : files ? [] : ["."];
  const folders = globs.map((glob) =>
    String(glob)
      .replace("${configDir}", ".")
      .replace(/[^/]*[*?].*$/, ""),
  );
  return [...new Set(folders.map((folder) => resolvePath(directory, folder)))];
}

/** The checker follows `extends` itself, but does not say through which files. */
function extendsChain(disk: Disk, file: string, seen: Set<string>): string[] {
  if (seen.has(file)) return [];
  seen.add(file);
  const { extends: bases = [] } = (parse(disk.read(file) ?? "") ?? {}) as { extends?: unknown };
  const candidates = [bases]
    .flat()
    .flatMap((base) => (typeof base === "string" ? baseCandidates(disk, file, base) : []));
  return [file, ...candidates.flatMap((candidate) => extendsChain(disk, candidate, seen))];
}

function baseCandidates(disk: Disk, from: string, base: string): string[] {
  const find = (target: string): string[] =>
    (target.endsWith(".json") ? [target] : [`${target}.json`, childOf(target, "tsconfig.json")]).filter((candidate) =>
      disk.exists(candidate),
    );
  if (/^(?:\.|\/|\w:)/.test(base)) return find(resolvePath(parentOf(from), base));
  for (let folder = parentOf(from); ; folder = parentOf(folder)) {
    const manifest = resolvePath(folder, "node_modules", /^(?:@[^/]+\/)?[^/]+/.exec(base)?.[0] ?? base, "package.json");
    if (disk.exists(manifest)) {
      const direct = find(resolvePath(folder, "node_modules", base));
      // A name that goes through `exports` is rare; in a workspace, watch every config that it could mean.
      const mapped = direct.length || isInstalled(realPath(manifest)) ? [] : exportedConfigs(disk, manifest);
      return [manifest, ...direct, ...mapped].map(realPath);
    }
    if (parentOf(folder) === folder) return [];
  }
}

function exportedConfigs(disk: Disk, manifest: string): string[] {
  const targets = disk.read(manifest)?.match(/(?<=:\s*")\.\/[^"*]+\.json(?=")/g) ?? [];
  return targets.map((target) => resolvePath(parentOf(manifest), target)).filter((file) => disk.exists(file));
}
