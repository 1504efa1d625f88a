// All that comes before a program: the checker's process, and which tsconfig speaks for which file.
// It loads none of TypeScript's JavaScript, so it can set the checker to work first.
import fs from "node:fs";
import { EverycaseError } from "../diagnostics/error.ts";
import { Disk } from "../files/disk.ts";
import { Packages } from "../files/packages.ts";
import {
  ancestorsOf,
  childOf,
  isInside,
  isInstalled,
  isTypeScript,
  parentOf,
  realPath,
  resolvePath,
} from "../files/paths.ts";
import { remember } from "../lazy.ts";
import { CheckerDeath, CheckerProcess } from "./checker-process.ts";
import {
  type ConfigParser,
  implicitConfig,
  programRequest,
  type ProjectConfig,
  readTsconfig,
  referencedConfigFiles,
} from "./tsconfig.ts";

export class ConfigResolver {
  readonly root: string;
  readonly disk: Disk;
  packages: Packages;
  readonly #tsconfig: string | undefined;
  readonly #isSingleRun: boolean;
  readonly #configs = new Map<string, ProjectConfig>();
  #checker: CheckerProcess | undefined;

  constructor(root: string, tsconfig: string | undefined, isSingleRun: boolean) {
    this.root = realPath(resolvePath(root));
    this.#isSingleRun = isSingleRun;
    this.disk = new Disk({ watches: !isSingleRun });
    this.packages = new Packages(this.disk);
    const named = tsconfig && realPath(resolvePath(this.root, tsconfig));
    this.#tsconfig =
      named && fs.statSync(named, { throwIfNoEntry: false })?.isDirectory() ? childOf(named, "tsconfig.json") : named;
  }

  get checker(): CheckerProcess {
    return (this.#checker ??= new CheckerProcess(this.root, this.#isSingleRun));
  }

  /** Has the checker build the program of `file`, or else the first one of the root's tsconfig, and does not wait for it. */
  openAhead(file: string | undefined): void {
    try {
      const path = file && realPath(resolvePath(this.root, file));
      const first = path && (isTypeScript(path) ? path : this.filesBelow(path)[0]);
      const config = first ? this.configFor(first, []) : this.#rootConfigs()?.find(({ roots }) => roots.size > 0);
      if (!config) return;
      this.checker.askAhead("initialize", null);
      this.checker.askAhead("createSnapshot", { createPrograms: [programRequest(config, [])] });
    } catch (error) {
      // Whoever needs the program meets the same fault again, and reports it.
      if (!(error instanceof EverycaseError || error instanceof CheckerDeath)) throw error;
    }
  }

  /** The files of the chosen tsconfig, or of the root's, and of the projects that it references. */
  projectFiles(): string[] {
    return (
      this.#rootConfigs()
        ?.flatMap(({ roots }) => [...roots])
        .filter(isTypeScript) ?? this.filesBelow(this.root)
    );
  }

  filesBelow(directory: string): string[] {
    return this.disk.tree(directory).flatMap((folder) => this.disk.list(folder).files);
  }

  /** Adds the paths that it tries to `lookups`. */
  configFor(file: string, lookups: string[]): ProjectConfig {
    // A dependency's own tsconfig often extends files that were not published, so that of its user counts.
    if (isInstalled(file)) {
      const installer = file.slice(0, file.indexOf("/node_modules/"));
      const user = isInside(installer, this.root) && !isInstalled(`${this.root}/`) ? this.root : installer;
      return this.configFor(childOf(user, "index.ts"), lookups);
    }
    const candidates = this.#tsconfig
      ? [this.#tsconfig]
      : ancestorsOf(parentOf(file)).map((folder) => childOf(folder, "tsconfig.json"));
    for (const tsconfig of candidates) {
      lookups.push(tsconfig);
      if (!this.#tsconfig && !this.disk.exists(tsconfig)) continue;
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
    const folder = this.packages.rootOf(file) ?? (isInside(this.root, file) ? this.root : parentOf(file));
    return remember(this.#configs, `implicit ${folder}`, () => implicitConfig(this.disk, folder));
  }

  /** Files outside `include`, such as tests, come in folders; one program serves a whole folder. */
  withFolder(config: ProjectConfig, folder: string): ProjectConfig {
    return remember(this.#configs, `${config.configFiles[0] ?? config.directory} with ${folder}`, () => ({
      ...config,
      roots: new Set([...config.roots, ...this.disk.list(folder).files]),
      directories: [...config.directories, folder],
    }));
  }

  /** What was asked ahead may be older than the disk. */
  forgetAhead(): void {
    this.#checker?.forgetAhead();
  }

  forgetConfigs(): void {
    this.#configs.clear();
    this.packages = new Packages(this.disk);
  }

  stop(): void {
    this.#checker?.close();
    this.#checker = undefined;
    this.forgetConfigs();
  }

  #rootConfigs(): ProjectConfig[] | undefined {
    const tsconfig = this.#tsconfig ?? childOf(this.root, "tsconfig.json");
    return this.#tsconfig || this.disk.exists(tsconfig) ? this.#withReferences(tsconfig, new Set()) : undefined;
  }

  #withReferences(tsconfig: string, seen: Set<string>): ProjectConfig[] {
    if (seen.has(tsconfig)) return [];
    seen.add(tsconfig);
    const config = this.#read(tsconfig);
    return [config, ...referencedConfigFiles(config).flatMap((file) => this.#withReferences(file, seen))];
  }

  #read(tsconfig: string): ProjectConfig {
    const parser: ConfigParser = {
      parseConfigFile: (file) => this.checker.ask("parseConfigFile", { file }),
      readConfigFile: (file) => this.checker.ask("readConfigFile", { file }),
    };
    return remember(this.#configs, tsconfig, () => readTsconfig(parser, this.disk, tsconfig));
  }
}
