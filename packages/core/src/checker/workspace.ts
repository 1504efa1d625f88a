import fs from "node:fs";
import { API } from "typescript/sync";
import { isTypeScript, parentOf } from "../files/paths.ts";
import type { ChangeReach } from "../graph/survey.ts";
import type { ConfigResolver } from "./config-resolver.ts";
import { Project } from "./project.ts";
import type { ProjectConfig } from "./tsconfig.ts";

/** Each program has a checker of its own, so a large monorepo must not keep them all. */
const MAX_OPEN_PROJECTS = 12;

/** The open programs, and which of them speaks for which file. */
export class Workspace {
  readonly #configs: ConfigResolver;
  #api: API | undefined;
  readonly #projects = new Map<ProjectConfig, Project>();
  /** Outdated programs, kept until the next is built so that it can reuse their parsed files. */
  #retired: Project[] = [];

  constructor(configs: ConfigResolver) {
    this.#configs = configs;
  }

  get api(): API {
    return (this.#api ??= new API({ transport: this.#configs.checker }));
  }

  isOpen(config: ProjectConfig): boolean {
    return this.#projects.has(config);
  }

  /** The whole program that speaks for a file. */
  homeOf(file: string): Project {
    const config = this.#configs.configFor(file);
    const project = this.projectOf(config);
    if (project.view.files.has(file) || !isTypeScript(file) || !fs.existsSync(file)) return project;
    return this.projectOf(this.#configs.withFolder(config, parentOf(file)));
  }

  update(edited: readonly string[], reach: ChangeReach): void {
    if (reach === "structure") for (const config of this.#projects.keys()) this.retire(config);
    for (const project of this.#projects.values()) project.noteEdits(edited, reach === "layout");
  }

  retire(config: ProjectConfig): void {
    const project = this.#projects.get(config);
    if (project) this.#retired.push(project);
    this.#projects.delete(config);
  }

  projectOf(config: ProjectConfig): Project {
    const { checker, disk, survey } = this.#configs;
    const project =
      this.#projects.get(config) ?? new Project({ api: this.api, process: checker, disk, survey }, config);
    // Insertion order is the order of use.
    this.#projects.delete(config);
    this.#projects.set(config, project);
    if (this.#projects.size > MAX_OPEN_PROJECTS) this.retire(this.#projects.keys().next().value!);
    for (const retired of this.#retired.splice(0)) retired.dispose();
    return project;
  }
}
