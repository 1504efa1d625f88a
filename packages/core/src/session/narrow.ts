// Which files go into a narrow program. The choice is only a bet: a name that is not found there, or a type that
// other files could change, sends the question to the whole program.
import type { ProjectConfig } from "../checker/tsconfig.ts";
import { importedMacros } from "../components/macro-names.ts";
import type { Disk } from "../files/disk.ts";
import { isInstalled, isTypeScript } from "../files/paths.ts";
import { BY_TYPE_ALONE } from "../frontend/isolation/by-type-alone.ts";
import type { Module } from "../graph/module.ts";
import { hasWorkForRules, type Job } from "./job.ts";

const IMPORT_OR_EXPORT = /\b(import|export)\b([^"'`;=()]*)\bfrom\s*["']([^"']+)/g;

export class NarrowConfigs {
  readonly #disk: Disk;
  readonly #byWhole = new WeakMap<ProjectConfig, ProjectConfig>();

  constructor(disk: Disk) {
    this.#disk = disk;
  }

  /** The narrow program that was last chosen in place of `whole`. */
  lastFor(whole: ProjectConfig): ProjectConfig | undefined {
    return this.#byWhole.get(whole);
  }

  /** The first is for one file, unless the project has been surveyed anyway. The next is for all files with macros. */
  configFor({ reach, scan }: Job, whole: ProjectConfig): ProjectConfig {
    const last = this.#byWhole.get(whole);
    const needed = this.#withTypeSources([reach.module], new Map([[reach.module, scan.text]]));
    if (last && needed.every((file) => last.roots.has(file) || file === reach.module.file)) return last;
    const members = last || reach.graph.hasMembers ? [...reach.members.all] : [];
    const users = members.filter((module) => isCandidate(module) && module.content.specifiers.includes("everycase"));
    const config: ProjectConfig = {
      ...whole,
      isNarrow: true,
      roots: new Set([...needed, ...this.#withTypeSources(users)]),
      options: { ...whole.options, noResolve: true, types: [], lib: ["lib.es5.d.ts"], libReplacement: false },
    };
    this.#byWhole.set(whole, config);
    return config;
  }

  #withTypeSources(starts: readonly Module[], texts?: ReadonlyMap<Module, string>): string[] {
    const reached = new Set(starts);
    for (const module of reached) {
      if (module.imports.length === 0) continue;
      const text = texts?.get(module) ?? this.#disk.read(module.file) ?? "";
      for (const [, keyword, clause = "", specifier = ""] of text.matchAll(IMPORT_OR_EXPORT)) {
        if (keyword === "import" && !mayImportType(clause, text)) continue;
        const { files = [] } = module.resolutions[module.content.specifiers.indexOf(specifier)] ?? {};
        // Of two `export *` that bring one name, the first counts, so none may be left out.
        const isNeeded = (one: Module): boolean => isCandidate(one) || (keyword === "export" && clause.includes("*"));
        for (const imported of module.imports)
          if (files.includes(imported.file) && isNeeded(imported)) reached.add(imported);
      }
    }
    return Array.from(reached, ({ file }) => file);
  }
}

/** Whether the file asks only about types that it names. */
export function mayBeNarrow(job: Job): boolean {
  const { scan, reach } = job;
  return (
    scan.macros &&
    isCandidate(reach.module) &&
    importedMacros(scan.text).every((name) => BY_TYPE_ALONE.has(name)) &&
    !scan.mayBeOn("mismatched-arm") &&
    !hasWorkForRules(job) &&
    reach.graph.isComplete &&
    !reach.importsTags()
  );
}

function isCandidate({ file, content }: Module): boolean {
  return isTypeScript(file) && !isInstalled(file) && !content.isAmbient;
}

function mayImportType(clause: string, text: string): boolean {
  return (
    /\*|\b(?:type\b|[A-Z])/.test(clause) ||
    (clause.match(/[\w$]+/g) ?? []).some((name) => text.includes(`typeof ${name}`))
  );
}
