// A type can be inferred from any value in reach, so the declarations that an analysis happened to read are not enough.
// What is enough: the file's imports, transitively, and every file that declares globals or augments a module.
import { isBuiltin } from "node:module";
import { ModuleKind, type ModuleResolver } from "typescript/sync";
import type { Dependencies } from "../files/dependencies.ts";
import { isInstalled, normalizePath, parentOf, resolvePath } from "../files/paths.ts";
import type { Imports } from "./layout.ts";
import type { View } from "./view.ts";

const MODES = [ModuleKind.ESNext, ModuleKind.CommonJS, ModuleKind.None];
const ASSET = /\.(?:css|scss|sass|less|svg|png|jpe?g|gif|webp|avif|woff2?|html)$|[?:]/;

export class DependencyGraph {
  readonly #view: View;
  readonly #imports: Map<string, Imports>;

  constructor(view: View) {
    this.#view = view;
    this.#imports = view.layout.imports;
  }

  /** `lookups` are further paths that were read or found absent. Without `deep`, only direct imports count. */
  of(file: string, lookups: readonly string[], deep: boolean, siblings: readonly string[]): Dependencies {
    const { config, connection } = this.#view;
    const ambient = deep ? this.#view.layout.ambientFiles : [];
    const reached = new Set([file, ...siblings, ...ambient.filter((name) => !isInstalled(name))]);
    const links = new Set<string>();
    const missing = new Set<string>();
    for (let layer = [...reached]; layer.length > 0;) {
      this.#resolve(layer);
      const next: string[] = [];
      for (const imports of layer.map((name) => this.#imports.get(name)!)) {
        for (const name of imports.files) if (!reached.has(name) && reached.add(name)) next.push(name);
        for (const name of imports.links) links.add(name);
        for (const name of imports.missing) missing.add(name);
      }
      layer = deep ? next : [];
    }
    const sources = [...reached, ...ambient];
    const files = new Set([...sources, ...links, ...sources.flatMap((name) => connection.packages.manifestsOf(name))]);
    for (const name of [...config.configFiles, ...lookups]) (connection.disk.exists(name) ? files : missing).add(name);
    files.delete(file);
    return { files: [...files].sort(), missing: [...missing].sort(), directories: deep ? config.directories : [] };
  }

  #resolve(files: readonly string[]): void {
    const { api, program } = this.#view;
    const fresh = files.filter((file) => !this.#imports.has(file));
    if (fresh.length === 0) return;
    const edges = fresh.flatMap((file) =>
      this.#view.layout.factsOf(file).specifiers.map((specifier) => ({ file, specifier })),
    );
    const found = new Map(
      fresh.map((file) => [file, { files: [] as string[], links: [] as string[], missing: [] as string[] }]),
    );
    // The text does not say in which mode a name is imported, so try each in turn.
    let open = edges.filter(({ specifier }) => !specifier.startsWith("node:"));
    for (const mode of MODES) {
      if (open.length === 0) break;
      const answers = api.batch(
        ...open.map(({ file, specifier }) => program.getResolvedModule.gen(file, specifier, mode)),
      );
      open = open.filter(({ file }, index) => {
        const { resolvedFileName: target, originalPath } = answers[index] ?? {};
        if (originalPath) found.get(file)!.links.push(normalizePath(originalPath));
        if (target) found.get(file)!.files.push(...this.#sourcesOf(normalizePath(target)));
        return !target;
      });
    }
    const unresolved = open.filter(
      ({ file, specifier }) => !isInstalled(file) && !isBuiltin(specifier) && !ASSET.test(specifier),
    );
    if (unresolved.length > 0) {
      const resolver = api.createModuleResolver({ ...this.#view.config.options, traceResolution: true });
      for (const { file, specifier } of unresolved)
        found.get(file)!.missing.push(...this.#failedLookups(resolver, file, specifier));
      resolver.dispose();
    }
    for (const [file, imports] of found) this.#imports.set(file, imports);
  }

  /** An import of a referenced project resolves to its output, while the checker reads its sources. */
  #sourcesOf(target: string): string[] {
    const { files, config, connection } = this.#view;
    if (files.has(target)) return [target];
    if (config.references.length === 0 || isInstalled(target)) return [];
    const root = connection.packages.rootOf(target);
    return [...files].filter((file) => connection.packages.rootOf(file) === root);
  }

  #failedLookups(resolver: ModuleResolver, file: string, specifier: string): string[] {
    const { trace = [] } = resolver.resolveModuleName(specifier, parentOf(file));
    const paths = trace.flatMap((line) => /^(?:File|Directory) '(.*)' does not exist/.exec(line)?.[1] ?? []);
    const absent = paths.map((path) => resolvePath(parentOf(file), path));
    return absent.filter((path) => !this.#view.connection.disk.exists(path));
  }
}
