// The files that the checker must not read from disk, and is given as text:
// what stands for a component, a referenced tsconfig of an older TypeScript, and source that is not valid UTF-8,
// after whose first bad byte the checker's offsets would differ from everybody else's.
import type { ModuleKind, Program } from "typescript/sync";
import { bridgedComponent, bridgeName, isComponent, isStandIn, shownName } from "../components/names.ts";
import type { Disk } from "../files/disk.ts";
import { parentOf, realPath, resolvePath } from "../files/paths.ts";
import type { Layout } from "./layout.ts";
import type { Connection } from "./project.ts";
import type { ProjectConfig } from "./tsconfig.ts";

// Importing the enum would load all of TypeScript's client.
export const MODES: readonly [ModuleKind.ESNext, ModuleKind.CommonJS, ModuleKind.None] = [99, 1, 0];

export interface Import {
  readonly file: string;
  readonly specifier: string;
}

/** Those that are known before there is a program. */
export function virtualRoots(disk: Disk, roots: Iterable<string>): string[] {
  return [...roots].filter(isStandIn).flatMap((root) => filesOfComponent(disk, shownName(root)));
}

/** Those that a program turns out to need. Each may bring in files that need more. */
export function virtualImports(
  connection: Connection,
  config: ProjectConfig,
  program: Program,
  layout: Layout,
): string[] {
  const { disk } = connection;
  const files = [...layout.files];
  const imports = files.flatMap((file) =>
    (layout.factsOf(file)?.specifiers ?? []).filter(isComponent).map((specifier) => ({ file, specifier })),
  );
  const components = componentsFor(connection, config, unresolved(connection, program, imports));
  return [
    ...files.filter((file) => layout.factsOf(file)?.isMisread),
    ...components.flatMap((component) => filesOfComponent(disk, component)),
  ];
}

export function textsOf(disk: Disk, files: Iterable<string>): Record<string, string> {
  return Object.fromEntries(
    [...files].flatMap((file) => {
      const text = disk.read(file);
      return text === undefined ? [] : [[file, text]];
    }),
  );
}

function filesOfComponent(disk: Disk, component: string): string[] {
  const standIn = disk.standInOf(realPath(component));
  const bridge = bridgeName(component);
  return standIn ? [standIn.fileName, ...(disk.originOf(bridge) === bridge ? [] : [bridge])] : [];
}

/** "./Tabs.svelte" may also have been taken for the module `Tabs.svelte.ts`, which a component of that name hides. */
function unresolved({ api }: Connection, program: Program, imports: readonly Import[]): readonly Import[] {
  for (const mode of MODES) {
    if (imports.length === 0) break;
    const answers = api.batch(
      ...imports.map(({ file, specifier }) => program.getResolvedModule.gen(file, specifier, mode)),
    );
    imports = imports.filter((_, index) => !/\.d\.(?:\w+\.)?ts$/.test(answers[index]?.resolvedFileName ?? ""));
  }
  return imports;
}

/** The places where the checker looks for a bridge say which file a name means, through `paths` and packages too. */
function componentsFor({ api, disk }: Connection, { options }: ProjectConfig, imports: readonly Import[]): string[] {
  if (imports.length === 0) return [];
  const resolver = api.createModuleResolver({ ...options, traceResolution: true });
  const answers = api.batch(
    ...imports.map(({ file, specifier }) => resolver.resolveModuleName.gen(specifier, parentOf(file))),
  );
  resolver.dispose();
  return answers.flatMap(({ trace = [] }, index) => {
    const sought = trace.flatMap((line) => bridgedComponent(/^File '(.*)' does not exist/.exec(line)?.[1] ?? "") ?? []);
    return (
      sought.map((path) => resolvePath(parentOf(imports[index]!.file), path)).find((path) => disk.exists(path)) ?? []
    );
  });
}
