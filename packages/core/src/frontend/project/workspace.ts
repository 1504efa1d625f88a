import fs from "node:fs";
import { API } from "typescript/sync";
import type { Changes, Disk } from "../../files/disk.ts";
import { Packages } from "../../files/packages.ts";
import { ancestorsOf, childOf, isInside, isInstalled, isTypeScript, parentOf } from "../../files/paths.ts";
import { type Environment, Project } from "./project.ts";
import { SourceFacts } from "./source-facts.ts";
import { implicitConfig, type ProjectConfig, readTsconfig, referencedConfigFiles } from "./tsconfig.ts";

/** Each program has a checker of its own, so a large monorepo must not keep them all. */
const MAX_OPEN_PROJECTS = 12;

export interface Home {
  readonly project: Project;
  /** The tsconfig paths that were tried to find it. */
  readonly lookups: readonly string[];
}

/** The checker process, and which of its programs speaks for which file. */
export class Workspace {
  readonly #disk: Disk;
  readonly #root: string;
  readonly #tsconfig: string | undefined;
  readonly #facts: SourceFacts;
  #api: API | undefined;
  #packages: Packages;
  readonly #configs = new Map<string, ProjectConfig>();
  readonly #projects = new Map<ProjectConfig, Project>();
  /** Outdated programs, kept until the next is built so that it can reuse their parsed files. */
  #retired: Project[] = [];

  constructor(disk: Disk, root: string, tsconfig: string | undefined) {
    this.#disk = disk;
    this.#root = root;
    this.#tsconfig = tsconfig;
    this.#facts = new SourceFacts(disk);
    this.#packages = new Packages(disk);
  }

  homeOf(file: string): Home {
    const lookups: string[] = [];
    // A dependency's own tsconfig often extends files that were not published.
    const config = this.#configFor(isInstalled(file) ? childOf(this.#root, "index.ts") : file, lookups);
    const project = this.#projectOf(config);
    if (project.view.files.has(file) || !isTypeScript(file) || !fs.existsSync(file)) return { project, lookups };
    return { project: this.#projectOf(this.#withFolder(config, parentOf(file))), lookups };
  }

  /** The files of the chosen tsconfig, or of the root's, and of the projects that it references. */
  projectFiles(): string[] {
    const tsconfig = this.#tsconfig ?? childOf(this.#root, "tsconfig.json");
    if (this.#tsconfig === undefined && !this.#disk.exists(tsconfig)) return this.filesBelow(this.#root);
    const configs = this.#withReferences(tsconfig, new Set());
    return configs.flatMap(({ roots }) => [...roots]).filter(isTypeScript);
  }

  filesBelow(directory: string): string[] {
    return this.#disk.tree(directory).flatMap((folder) => this.#disk.list(folder).files);
  }

  /** Takes in what changed on disk. Returns whether that can matter to files which do not import the edited ones. */
  update({ edited, moved }: Changes): boolean {
    const reachOthers = edited.filter((file) => this.#facts.renew(file));
    const isStructural = moved || edited.some((file) => file.endsWith(".json"));
    if (isStructural) {
      this.#retired.push(...this.#projects.values());
      this.#forgetProjects();
    }
    for (const project of this.#projects.values()) project.noteEdits(edited);
    return isStructural || reachOthers.length > 0;
  }

  /** Stops the checker. The next question starts a new one. */
  stop(): void {
    const api = this.#api;
    this.#api = undefined;
    this.#retired = [];
    this.#forgetProjects();
    try {
      api?.close();
    } catch (error) {
      // Closing first releases the programs, which a dead checker cannot do.
      if (!isCheckerDeath(error)) throw error;
    }
  }

  #forgetProjects(): void {
    this.#projects.clear();
    this.#configs.clear();
    this.#packages = new Packages(this.#disk);
  }

  get #environment(): Environment {
    this.#api ??= new API({ cwd: this.#root });
    return { api: this.#api, disk: this.#disk, facts: this.#facts, packages: this.#packages };
  }

  #projectOf(config: ProjectConfig): Project {
    const project = this.#projects.get(config) ?? new Project(this.#environment, config);
    // Insertion order is the order of use.
    this.#projects.delete(config);
    this.#projects.set(config, project);
    if (this.#projects.size > MAX_OPEN_PROJECTS) {
      const oldest = this.#projects.values().next().value!;
      this.#projects.delete(oldest.config);
      this.#retired.push(oldest);
    }
    for (const retired of this.#retired.splice(0)) retired.dispose();
    return project;
  }

  #configFor(file: string, lookups: string[]): ProjectConfig {
    const candidates = this.#tsconfig
      ? [this.#tsconfig]
      : ancestorsOf(parentOf(file)).map((folder) => childOf(folder, "tsconfig.json"));
    for (const tsconfig of candidates) {
      lookups.push(tsconfig);
      if (!this.#tsconfig && !this.#disk.exists(tsconfig)) continue;
      const own = this.#read(tsconfig);
      if (own.roots.has(file)) return own;
      const configs = this.#withReferences(tsconfig, new Set());
      lookups.push(...configs.flatMap(({ configFiles }) => configFiles));
      return (
        configs.find(({ roots }) => roots.has(file)) ??
        configs.find(({ directories }) => directories.includes(parentOf(file))) ??
        configs.find(({ roots }) => roots.size > 0) ??
        own
      );
    }
    const folder = this.#packages.rootOf(file) ?? (isInside(this.#root, file) ? this.#root : parentOf(file));
    return this.#remember(`implicit ${folder}`, () => implicitConfig(this.#disk, folder));
  }

  #withReferences(tsconfig: string, seen: Set<string>): ProjectConfig[] {
    if (seen.has(tsconfig)) return [];
    seen.add(tsconfig);
    const config = this.#read(tsconfig);
    return [config, ...referencedConfigFiles(config).flatMap((file) => this.#withReferences(file, seen))];
  }

  /** Files outside `include`, such as tests, come in folders; one program serves a whole folder. */
  #withFolder(config: ProjectConfig, folder: string): ProjectConfig {
    return this.#remember(`${config.configFiles[0] ?? config.directory} with ${folder}`, () => ({
      ...config,
      roots: new Set([...config.roots, ...this.#disk.list(folder).files]),
      directories: [...config.directories, folder],
    }));
  }

  #read(tsconfig: string): ProjectConfig {
    return this.#remember(tsconfig, () => readTsconfig(this.#environment.api, this.#disk, tsconfig));
  }

  #remember(key: string, create: () => ProjectConfig): ProjectConfig {
    let config = this.#configs.get(key);
    if (!config) this.#configs.set(key, (config = create()));
    return config;
  }
}

export function isCheckerDeath(error: unknown): boolean {
  return (
    error instanceof Error &&
    /Unexpected EOF while reading|\b(?:EPIPE|ECONNRESET|EBADF)\b|SyncRpcChannel/.test(error.message)
  );
}
