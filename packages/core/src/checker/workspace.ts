import fs from "node:fs";
import { API } from "typescript/sync";
import type { Changes } from "../files/disk.ts";
import { isTypeScript, parentOf } from "../files/paths.ts";
import type { ConfigResolver } from "./config-resolver.ts";
import { type Connection, Project } from "./project.ts";
import { SourceFacts } from "./source-facts.ts";
import type { ProjectConfig } from "./tsconfig.ts";

/** Each program has a checker of its own, so a large monorepo must not keep them all. */
const MAX_OPEN_PROJECTS = 12;

export interface Home {
  readonly project: Project;
  /** The tsconfig paths that were tried to find it. */
  readonly lookups: readonly string[];
}

/** The open programs, and which of them speaks for which file. */
export class Workspace {
  readonly facts: SourceFacts;
  readonly #configs: ConfigResolver;
  #api: API | undefined;
  readonly #projects = new Map<ProjectConfig, Project>();
  /** Outdated programs, kept until the next is built so that it can reuse their parsed files. */
  #retired: Project[] = [];

  constructor(configs: ConfigResolver) {
    this.#configs = configs;
    this.facts = new SourceFacts(configs.disk);
  }

  homeOf(file: string): Home {
    const configs = this.#configs;
    const lookups: string[] = [];
    const config = configs.configFor(file, lookups);
    const project = this.#projectOf(config);
    if (project.view.files.has(file) || !isTypeScript(file) || !fs.existsSync(file)) return { project, lookups };
    return { project: this.#projectOf(configs.withFolder(config, parentOf(file))), lookups };
  }

  /** Takes in what changed on disk. Returns whether that can matter to files which do not import the edited ones. */
  update({ edited, moved }: Changes): boolean {
    const effects = edited.map((file) => this.facts.renew(file));
    const isStructural = moved || edited.some((file) => file.endsWith(".json"));
    if (isStructural) {
      this.#retired.push(...this.#projects.values());
      this.#projects.clear();
      this.#configs.forgetConfigs();
    }
    for (const project of this.#projects.values()) project.noteEdits(edited, effects.includes("layout"));
    return isStructural || effects.some((effect) => effect !== "importers");
  }

  /** Stops the checker. The next question starts a new one. */
  stop(): void {
    this.#api = undefined;
    this.#retired = [];
    this.#projects.clear();
    this.#configs.stop();
  }

  get #connection(): Connection {
    const { checker, disk, packages } = this.#configs;
    this.#api ??= new API({ transport: checker });
    return { api: this.#api, process: checker, disk, facts: this.facts, packages };
  }

  #projectOf(config: ProjectConfig): Project {
    const project = this.#projects.get(config) ?? new Project(this.#connection, config);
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
}
