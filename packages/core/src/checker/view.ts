import type { API, Checker, Program, Snapshot } from "typescript/sync";
import type { Layout } from "./layout.ts";
import type { Connection } from "./project.ts";
import type { ProjectConfig } from "./tsconfig.ts";

/** A program at one moment. Whatever is learnt from it may be remembered for as long as it lives. */
export class View {
  readonly connection: Connection;
  readonly config: ProjectConfig;
  readonly snapshot: Snapshot;
  readonly program: Program;
  readonly layout: Layout;
  readonly #services = new Map<unknown, unknown>();

  constructor(connection: Connection, config: ProjectConfig, snapshot: Snapshot, program: Program, layout: Layout) {
    this.connection = connection;
    this.config = config;
    this.snapshot = snapshot;
    this.program = program;
    this.layout = layout;
  }

  get api(): API {
    return this.connection.api;
  }

  get checker(): Checker {
    return this.program.getProject().checker;
  }

  get files(): ReadonlySet<string> {
    return this.layout.files;
  }

  packageOf(file: string): string | undefined {
    return this.layout.packageOf(file);
  }

  /** The one instance of `Service` for this view, which is where caches live. */
  service<T>(Service: new (view: View) => T): T {
    if (!this.#services.has(Service)) this.#services.set(Service, new Service(this));
    return this.#services.get(Service) as T;
  }
}
