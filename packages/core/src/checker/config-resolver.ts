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
  isJavaScript,
  isTypeScript,
  parentOf,
  realPath,
  resolvePath,
} from "../files/paths.ts";
import { remember } from "../lazy.ts";
import { CheckerDeath, CheckerProcess } from "./checker-process.ts";
import { assertOwnTypeScript } from "./own-typescript.ts";
import {
  type ConfigParser,
  implicitConfig,
  programRequest,
  type ProjectConfig,
  readTsconfig,
  referencedConfigFiles,
  rootsIn,
  type Tsconfig,
} from "./tsconfig.ts";
import { mentionsCheckJs } from "./tsconfig-links.ts";

export class ConfigResolver {
  readonly root: string;
  readonly disk: Disk;
  packages: Packages;
  readonly #tsconfig: string | undefined;
  readonly #isSingleRun: boolean;
  readonly #configs = new Map<string, ProjectConfig>();
  readonly #tsconfigs = new Map<string, Tsconfig>();
  readonly #mentionsCheckJs = new Map<string, boolean>();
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
    assertOwnTypeScript();
    return (this.#checker ??= new CheckerProcess(this.root, this.#isSingleRun));
  }

  /** Has the checker build the program of `file`, or else the first one of the root's tsconfig, and does not wait for it. */
  openAhead(file: string | undefined): void {
    try {
      const path = file && realPath(resolvePath(this.root, file));
      const first =
        path && (isTypeScript(path) ? path : this.disk.tree(path).flatMap((folder) => this.disk.list(folder).files)[0]);
      const config = first ? this.configFor(first, []) : this.rootConfigs()?.find(({ roots }) => roots.size > 0);
      if (!config) return;
      this.checker.askAhead("initialize", null);
      this.checker.askAhead("createSnapshot", { createPrograms: [programRequest(config, [])] });
    } catch (error) {
      // Whoever needs the program meets the same fault again, and reports it.
      if (!(error instanceof EverycaseError || error instanceof CheckerDeath)) throw error;
    }
  }

  /** The chosen tsconfig, or the root's, and the projects that it references. */
  rootConfigs(): Tsconfig[] | undefined {
    const tsconfig = this.#tsconfig ?? childOf(this.root, "tsconfig.json");
    return this.#tsconfig || this.disk.exists(tsconfig) ? this.#withReferences(tsconfig, new Set()) : undefined;
  }

  /** The nearest tsconfig and the projects that it references. */
  tsconfigsAround(file: string): Tsconfig[] {
    const tsconfig = this.#nearest(file, []);
    return tsconfig ? this.#withReferences(tsconfig, new Set()) : [];
  }

  /** Whether a tsconfig with `checkJs` includes this JavaScript file. Where none has it, the checker is not started. */
  checksJavaScript(file: string, lookups: string[] = []): boolean {
    const tsconfig = isInstalled(file) ? undefined : this.#nearest(file, lookups);
    if (!tsconfig || !remember(this.#mentionsCheckJs, tsconfig, () => mentionsCheckJs(this.disk, tsconfig)))
      return false;
    const { options, roots } = this.configFor(file, lookups);
    return options.checkJs === true && roots.has(file);
  }

  /** Adds the paths that it tries to `lookups`. */
  configFor(file: string, lookups: string[]): ProjectConfig {
    // A dependency's own tsconfig often extends files that were not published, so that of its user counts.
    if (isInstalled(file)) {
      const installer = file.slice(0, file.indexOf("/node_modules/"));
      const user = isInside(installer, this.root) && !isInstalled(`${this.root}/`) ? this.root : installer;
      return this.configFor(childOf(user, "index.ts"), lookups);
    }
    const tsconfig = this.#nearest(file, lookups);
    if (tsconfig) {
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
      roots: new Set([...config.roots, ...rootsIn(this.disk, folder, config.options)]),
      directories: [...config.directories, folder],
    }));
  }

  /** What was asked ahead may be older than the disk. */
  forgetAhead(): void {
    this.#checker?.forgetAhead();
  }

  forgetConfigs(): void {
    this.#configs.clear();
    this.#tsconfigs.clear();
    this.#mentionsCheckJs.clear();
    this.packages = new Packages(this.disk);
  }

  stop(): void {
    this.#checker?.close();
    this.#checker = undefined;
    this.forgetConfigs();
  }

  #nearest(file: string, lookups: string[]): string | undefined {
    const names = isJavaScript(file) ? ["tsconfig.json", "jsconfig.json"] : ["tsconfig.json"];
    const candidates = this.#tsconfig
      ? [this.#tsconfig]
      : ancestorsOf(parentOf(file)).flatMap((folder) => names.map((name) => childOf(folder, name)));
    return candidates.find((tsconfig) => {
      lookups.push(tsconfig);
      return this.#tsconfig !== undefined || this.disk.exists(tsconfig);
    });
  }

  #withReferences(tsconfig: string, seen: Set<string>): Tsconfig[] {
    if (seen.has(tsconfig)) return [];
    seen.add(tsconfig);
    const config = this.#read(tsconfig);
    return [config, ...referencedConfigFiles(config).flatMap((file) => this.#withReferences(file, seen))];
  }

  /** The imports of a referenced project are resolved by its own options, so those are part of this config. */
  #read(tsconfig: string): Tsconfig {
    return remember(this.#tsconfigs, tsconfig, () => {
      const own = this.#parse(tsconfig);
      const reached = new Set([tsconfig]);
      const configFiles = new Set<string>();
      const referencedTexts: Record<string, string> = {};
      for (const file of reached) {
        configFiles.add(file);
        if (!this.disk.exists(file)) continue;
        const config = this.#parse(file);
        for (const name of config.configFiles) configFiles.add(name);
        for (const name of referencedConfigFiles(config)) reached.add(name);
        if (config !== own && config.textAsReference) referencedTexts[file] = config.textAsReference;
      }
      return { ...own, configFiles: [...configFiles], referencedTexts };
    });
  }

  #parse(tsconfig: string): Tsconfig {
    const parser: ConfigParser = {
      parseConfigFile: (file) => this.checker.ask("parseConfigFile", { file }),
      readConfigFile: (file) => this.checker.ask("readConfigFile", { file }),
    };
    return remember(this.#tsconfigs, `alone ${tsconfig}`, () => readTsconfig(parser, this.disk, tsconfig));
  }
}
