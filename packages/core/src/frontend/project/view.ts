import type { API, Checker, Program } from "typescript/sync";
import { realPath } from "../../files/paths.ts";
import type { Environment } from "./project.ts";
import { type Facts, factsOf, hasTags } from "./source-facts.ts";
import type { ProjectConfig } from "./tsconfig.ts";

/** A program at one moment. Whatever is learnt from it may be remembered for as long as it lives. */
export class View {
  readonly environment: Environment;
  readonly config: ProjectConfig;
  readonly program: Program;
  /** Without TypeScript's own libraries. */
  readonly files: ReadonlySet<string>;
  readonly #overlay: { file: string; text: string } | undefined;
  readonly #services = new Map<unknown, unknown>();
  readonly #packages = new Map<string, string | undefined>();
  #taggedFiles: string[] | undefined;

  constructor(
    environment: Environment,
    config: ProjectConfig,
    program: Program,
    files: ReadonlySet<string>,
    overlay: { file: string; text: string } | undefined,
  ) {
    this.environment = environment;
    this.config = config;
    this.program = program;
    this.files = files;
    this.#overlay = overlay;
  }

  get api(): API {
    return this.environment.api;
  }

  get checker(): Checker {
    return this.program.getProject().checker;
  }

  /** The files that may hold `@nonExhaustive` or `@exhaustive`. */
  get taggedFiles(): readonly string[] {
    return (this.#taggedFiles ??= [...this.files].filter((file) =>
      file === this.#overlay?.file ? hasTags(this.#overlay.text) : this.environment.facts.hasTags(file),
    ));
  }

  factsOf(file: string): Facts {
    return file === this.#overlay?.file ? factsOf(this.#overlay.text) : this.environment.facts.of(file);
  }

  packageOf(file: string): string | undefined {
    if (!this.#packages.has(file)) this.#packages.set(file, this.environment.packages.rootOf(realPath(file)));
    return this.#packages.get(file);
  }

  /** The one instance of `Service` for this view, which is where caches live. */
  service<T>(Service: new (view: View) => T): T {
    if (!this.#services.has(Service)) this.#services.set(Service, new Service(this));
    return this.#services.get(Service) as T;
  }
}
