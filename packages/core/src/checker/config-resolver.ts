// All that comes before a program: the checker's process, and which tsconfig speaks for which file.
// It loads none of TypeScript's JavaScript, so it can set the checker to work first.
import type { Disk } from "../files/disk.ts";
import { assertOwnTypeScript } from "../files/own-typescript.ts";
import { childOf, isInstalled, parentOf } from "../files/paths.ts";
import type { Survey } from "../graph/survey.ts";
import { remember } from "../lazy.ts";
import { CheckerProcess } from "./checker-process.ts";
import { keptParser } from "./kept-configs.ts";
import { snapshotRequest } from "./project.ts";
import { type Protocol, SEQUENTIAL } from "./protocols.ts";
import {
  type ConfigParser,
  implicitConfig,
  type ProjectConfig,
  readTsconfig,
  referencedConfigFiles,
  rootsIn,
  type Tsconfig,
} from "./tsconfig.ts";

export class ConfigResolver {
  readonly survey: Survey;
  readonly root: string;
  readonly disk: Disk;
  readonly #configs = new Map<string, ProjectConfig>();
  readonly #tsconfigs = new Map<string, Tsconfig>();
  #checker: CheckerProcess | undefined;

  constructor(survey: Survey) {
    this.survey = survey;
    this.root = survey.root;
    this.disk = survey.disk;
  }

  get checker(): CheckerProcess {
    return this.#checker ?? this.#start(SEQUENTIAL);
  }

  /** Has the checker build the first program, and does not wait for it. One that speaks another protocol is replaced. */
  openAhead(config: ProjectConfig, protocol: Protocol): void {
    if (this.#checker?.protocol !== protocol) this.#start(protocol);
    this.checker.askAhead("initialize", null);
    this.checker.askAhead("createSnapshot", snapshotRequest(this.disk, config));
  }

  /** The chosen tsconfig, or the root's, and the projects that it references. */
  rootConfigs(): Tsconfig[] | undefined {
    const { namedTsconfig } = this.survey;
    const tsconfig = namedTsconfig ?? childOf(this.root, "tsconfig.json");
    return namedTsconfig || this.disk.exists(tsconfig) ? this.#withReferences(tsconfig, new Set()) : undefined;
  }

  /** The nearest tsconfig and the projects that it references. */
  tsconfigsAround(file: string): Tsconfig[] {
    const { tsconfig } = this.survey.homeOf(file);
    return tsconfig ? this.#withReferences(tsconfig, new Set()) : [];
  }

  /** Whether a tsconfig with `checkJs` includes this JavaScript file. Where none has it, the checker is not started. */
  checksJavaScript(file: string): boolean {
    if (isInstalled(file)) return false;
    const { graph } = this.survey.homeOf(file);
    if (graph.isComplete && !graph.outlines.some(({ checksJavaScript }) => checksJavaScript)) return false;
    const { options, roots } = this.configFor(file);
    return options.checkJs === true && roots.has(file);
  }

  configFor(file: string): ProjectConfig {
    const owner = this.survey.ownerOf(file);
    const { tsconfig, directory } = this.survey.homeOf(file);
    if (!tsconfig) return remember(this.#configs, `implicit ${directory}`, () => implicitConfig(this.disk, directory));
    const own = this.#read(tsconfig);
    if (own.roots.has(owner)) return own;
    const configs = this.#withReferences(tsconfig, new Set());
    return (
      configs.find(({ roots }) => roots.has(owner)) ??
      configs.find(({ directories }) => directories.includes(parentOf(owner))) ??
      configs.find(({ roots }) => roots.size > 0) ??
      own
    );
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
    if (this.#checker) this.disk.othersReadSince = Date.now();
  }

  forgetConfigs(): void {
    this.#configs.clear();
    this.#tsconfigs.clear();
  }

  stop(): void {
    this.#checker?.close();
    this.#checker = this.disk.othersReadSince = undefined;
    this.forgetConfigs();
  }

  #start(protocol: Protocol): CheckerProcess {
    assertOwnTypeScript();
    this.#checker?.close();
    this.disk.othersReadSince ??= Date.now();
    return (this.#checker = new CheckerProcess(this.root, !this.disk.watches, protocol));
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
    return remember(this.#tsconfigs, `alone ${tsconfig}`, () =>
      readTsconfig(
        keptParser(this.survey, tsconfig, parser),
        this.disk,
        tsconfig,
        this.survey.graphOf(tsconfig).outlines[0],
      ),
    );
  }
}
