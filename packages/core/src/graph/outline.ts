// A tsconfig as far as it says which files may be in a program, read without the checker.
import type { ParseError } from "jsonc-parser";
import type { Disk } from "../files/disk.ts";
import { parseLeniently } from "../files/json.ts";
import { ancestorsOf, childOf, parentOf, realPath, resolvePath } from "../files/paths.ts";
import { jsxRuntimesOf } from "./facts.ts";
import { exportsOf, Manifests, recordOf, splitPackageName, stringsIn } from "./manifests.ts";
import { versionAt } from "./typescript-version.ts";

/** All paths are absolute. */
export interface Outline {
  readonly directory: string;
  /** The text of the tsconfig and of all that it extends, by path. */
  readonly texts: ReadonlyMap<string, string>;
  /** Those, and the other files that give the tsconfig its meaning. */
  readonly configFiles: readonly string[];
  /** Of the project's own TypeScript. */
  readonly majorVersion: number | undefined;
  /** Not if a part is broken or was not found. Then only the checker can say what the program holds. */
  readonly isComplete: boolean;
  readonly files: readonly string[];
  readonly include: readonly string[];
  readonly exclude: readonly string[];
  readonly references: readonly string[];
  readonly outputFolders: readonly string[];
  /** The folder that those mirror. */
  readonly rootDir: string;
  readonly paths: Readonly<Record<string, readonly string[]>>;
  readonly baseUrl: string | undefined;
  readonly rootDirs: readonly string[];
  readonly typeRoots: readonly string[];
  /** `*` stands for all in `typeRoots`. */
  readonly types: readonly string[];
  /** Modules that the checker imports by itself. */
  readonly impliedImports: readonly string[];
  readonly moduleSuffixes: readonly string[];
  readonly allowsJavaScript: boolean;
  readonly checksJavaScript: boolean;
  readonly readsInstalledJavaScript: boolean;
  readonly preservesLinks: boolean;
  /** In place of the sources of referenced projects. */
  readonly readsOutputs: boolean;
}

/** A value, and the folder of the config that wrote it. */
type Written = Map<string, { readonly value: unknown; readonly folder: string }>;

/** Without a `tsconfig`, the outline of the implicit one for `directory`. */
export function readOutline(
  disk: Disk,
  directory: string,
  tsconfig?: string,
  manifests: Manifests = new Manifests(disk),
): Outline {
  const texts = new Map<string, string>();
  const version = versionAt(disk, directory);
  const consulted = [...version.manifests];
  const written: Written = new Map();
  let isComplete = true;
  const read = (file: string, above: readonly string[]): Readonly<Record<string, unknown>> => {
    const text = above.includes(file) || !disk.exists(file) ? undefined : disk.read(file);
    const errors: ParseError[] = [];
    const config = recordOf(parseLeniently(text ?? "", errors));
    isComplete &&= text !== undefined && errors.length === 0;
    texts.set(file, text ?? "");
    for (const base of stringsIn(config.extends)) {
      const found = findBase(disk, manifests, parentOf(file), base, consulted);
      if (found) read(found, [...above, file]);
      else isComplete = false;
    }
    const { files, include, exclude } = config;
    for (const [key, value] of Object.entries({ ...recordOf(config.compilerOptions), files, include, exclude }))
      if (value !== undefined) written.set(key, { value, folder: parentOf(file) });
    return config;
  };
  if (tsconfig?.endsWith("/jsconfig.json"))
    for (const key of ["allowJs", "maxNodeModuleJsDepth"]) written.set(key, { value: true, folder: directory });
  const own = tsconfig === undefined ? {} : read(tsconfig, []);

  const valueOf = (key: string): unknown => written.get(key)?.value ?? undefined;
  const place = (folder: string, path: string): string =>
    resolvePath(
      folder,
      path.replaceAll("\\", "/").replace(/^\$\{configDir\}/, () => directory),
    );
  const pathsOf = (key: string): string[] =>
    stringsIn(valueOf(key)).map((path) => place(written.get(key)!.folder, path));
  const [baseUrl] = pathsOf("baseUrl");
  const outputFolders = [...pathsOf("outDir"), ...pathsOf("declarationDir")];
  const usesJsxRuntime = /^react-jsx/i.test(String(valueOf("jsx"))) || valueOf("jsxImportSource") !== undefined;
  return {
    directory,
    texts,
    configFiles: [...new Set([...texts.keys(), ...consulted])],
    majorVersion: version.major,
    isComplete,
    files: pathsOf("files"),
    include: valueOf("include") || valueOf("files") ? pathsOf("include") : [directory],
    exclude: valueOf("exclude") ? pathsOf("exclude") : outputFolders,
    references: Object.values(recordOf(own.references))
      .flatMap((reference) => stringsIn(recordOf(reference).path))
      .map((path) => configFileAt(place(directory, path))),
    outputFolders,
    rootDir: pathsOf("rootDir")[0] ?? directory,
    paths: Object.fromEntries(
      Object.entries(recordOf(valueOf("paths"))).map(([pattern, targets]) => [
        pattern,
        stringsIn(targets).map((target) => place(baseUrl ?? written.get("paths")!.folder, target)),
      ]),
    ),
    baseUrl,
    rootDirs: pathsOf("rootDirs"),
    typeRoots: valueOf("typeRoots")
      ? pathsOf("typeRoots")
      : ancestorsOf(directory).map((folder) => childOf(folder, "node_modules/@types")),
    types: valueOf("types") ? stringsIn(valueOf("types")) : ["*"],
    impliedImports: [
      ...(usesJsxRuntime ? jsxRuntimesOf(String(valueOf("jsxImportSource") ?? "react")) : []),
      ...(valueOf("importHelpers") ? ["tslib"] : []),
    ],
    moduleSuffixes: [...new Set(["", ...stringsIn(valueOf("moduleSuffixes"))])],
    allowsJavaScript: Boolean(valueOf("allowJs") || valueOf("checkJs")),
    checksJavaScript: Boolean(valueOf("checkJs")),
    readsInstalledJavaScript: Boolean(valueOf("maxNodeModuleJsDepth")),
    preservesLinks: Boolean(valueOf("preserveSymlinks")),
    readsOutputs: Boolean(valueOf("disableSourceOfProjectReferenceRedirect")),
  };
}

/** A reference names a tsconfig or its folder. */
export function configFileAt(path: string): string {
  return path.endsWith(".json") ? path : childOf(path, "tsconfig.json");
}

/** Adds the files that bear on the choice to `consulted`. */
function findBase(
  disk: Disk,
  manifests: Manifests,
  from: string,
  base: string,
  consulted: string[],
): string | undefined {
  const existing = (candidates: readonly string[]): string[] => candidates.filter((file) => disk.exists(file));
  const withEnding = (path: string): string => (path.endsWith(".json") ? path : `${path}.json`);
  if (/^(?:\.\.?[\\/]|\/|\w:)/.test(base)) return existing([withEnding(resolvePath(from, base))])[0];
  const [name, subpath] = splitPackageName(base);
  for (const ancestor of ancestorsOf(from)) {
    const folder = childOf(ancestor, `node_modules/${name}`);
    const manifest = manifests.in(folder);
    if (!manifest) continue;
    const named = subpath === "." ? stringsIn(manifest.tsconfig) : [withEnding(subpath)];
    const targets = manifest.exports ? exportsOf(manifest, subpath) : [...named, `${subpath}/tsconfig.json`];
    const found = existing(
      [...new Set(targets)].map((path) => resolvePath(folder, path)).filter((path) => path.endsWith(".json")),
    );
    consulted.push(childOf(folder, "package.json"), ...found.map(realPath));
    return found[0] && (found.length === 1 || !manifest.exports) ? realPath(found[0]) : undefined;
  }
  return undefined;
}
