import type { API, Program, Snapshot, SyntheticProjectId } from "typescript/sync";
import type { Disk } from "../files/disk.ts";
import type { Packages } from "../files/packages.ts";
import { ancestorsOf, childOf, isInstalled, normalizePath, parentOf } from "../files/paths.ts";
import type { CheckerProcess } from "./checker-process.ts";
import { Layout, type Overlay } from "./layout.ts";
import type { SourceFacts } from "./source-facts.ts";
import { programRequest, type ProjectConfig } from "./tsconfig.ts";
import { View } from "./view.ts";

export interface Connection {
  readonly api: API;
  readonly process: CheckerProcess;
  readonly disk: Disk;
  readonly facts: SourceFacts;
  readonly packages: Packages;
}

/** One program of the checker, kept in step with the disk. */
export class Project {
  readonly config: ProjectConfig;
  readonly #connection: Connection;
  #snapshot: Snapshot;
  readonly #id: SyntheticProjectId;
  #view: View;
  readonly #edited = new Set<string>();
  #keepsLayout = true;

  constructor(connection: Connection, config: ProjectConfig) {
    this.config = config;
    this.#connection = connection;
    // Asked ahead, the checker is at work already, and this will be asked next.
    if (connection.process.isAhead) for (const file of config.roots) connection.facts.hasTags(file);
    const snapshot = connection.api.createSnapshot({ createPrograms: [programRequest(config, [])] });
    this.#snapshot = snapshot;
    this.#id = snapshot.operation.createdPrograms[0].id;
    this.#view = this.#open(snapshot, connection.process.askedAt);
  }

  /** The program as the disk has it. */
  get view(): View {
    if (this.#edited.size > 0) {
      const readAt = Date.now();
      const previous = this.#snapshot;
      this.#snapshot = previous.update({ fileNotifications: { changed: [...this.#edited] }, ensurePrograms: true });
      this.#edited.clear();
      if (previous !== this.#snapshot) previous.dispose();
      this.#view = this.#keepsLayout
        ? this.#viewOf(this.#snapshot, this.#view.layout)
        : this.#open(this.#snapshot, readAt);
      this.#keepsLayout = true;
    }
    return this.#view;
  }

  noteEdits(files: readonly string[], changeLayout: boolean): void {
    this.#keepsLayout &&= !changeLayout;
    for (const file of files) this.#edited.add(file);
  }

  /** Runs `use` on a program in which `file` has the host's text. The text is not kept, so no result depends on file order. */
  withText<T>(file: string, text: string, use: (view: View) => T): T {
    const isMember = this.view.files.has(file);
    if (isMember && this.view.program.getSourceFile(file)?.text === text) return use(this.view);
    const readAt = Date.now();
    const snapshot = this.#snapshot.update({
      fileSystem: { kind: "layer", files: { [file]: text } },
      reconfigurePrograms: isMember ? undefined : [{ id: this.#id, ...programRequest(this.config, [file]) }],
      ensurePrograms: true,
    });
    try {
      const isAlike = isMember && this.#connection.facts.areAsOnDisk(file, text);
      return use(isAlike ? this.#viewOf(snapshot, this.#view.layout) : this.#open(snapshot, readAt, { file, text }));
    } finally {
      if (snapshot !== this.#snapshot) snapshot.dispose();
    }
  }

  dispose(): void {
    this.#snapshot.dispose();
  }

  #open(snapshot: Snapshot, readAt: number, overlay?: Overlay): View {
    const files = ownFiles(snapshot.getProgram(this.#id)!);
    if (this.#connection.disk.watches) this.#watch(files, readAt);
    return this.#viewOf(snapshot, new Layout(this.#connection, files, overlay));
  }

  #viewOf(snapshot: Snapshot, layout: Layout): View {
    return new View(this.#connection, this.config, snapshot, snapshot.getProgram(this.#id)!, layout);
  }

  #watch(files: ReadonlySet<string>, readAt: number): void {
    const { disk } = this.#connection;
    const folders = new Set<string>();
    for (const file of files) {
      disk.watch(file, readAt);
      folders.add(parentOf(file));
    }
    for (const folder of new Set([...folders].flatMap(ancestorsOf))) {
      disk.watch(childOf(folder, "package.json"), readAt);
      if (isInstalled(childOf(folder, ""))) continue;
      // A new file beside an imported one can capture the import.
      if (folders.has(folder)) disk.list(folder, readAt);
      const installed = disk.list(childOf(folder, "node_modules"), readAt).directories;
      for (const scope of installed) if (/\/@[^/]+$/.test(scope)) disk.list(scope, readAt);
    }
  }
}

/** TypeScript's own `lib.*.d.ts`, which never change. */
export function isStandardLibrary(file: string): boolean {
  return /\/@typescript\/typescript-[^/]+\/lib\/lib\.[^/]*d\.ts$/.test(file);
}

function ownFiles(program: Program): Set<string> {
  const names = program.getSourceFileNames().filter((name) => !isStandardLibrary(name));
  return new Set(names.map((name) => normalizePath(name)));
}
