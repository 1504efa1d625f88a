import type { API, Program, Snapshot, SyntheticProjectId } from "typescript/sync";
import type { Disk } from "../files/disk.ts";
import { ancestorsOf, childOf, isInstalled, normalizePath, parentOf } from "../files/paths.ts";
import { haveSameFacts } from "../graph/contents.ts";
import type { Survey } from "../graph/survey.ts";
import type { CheckerProcess } from "./checker-process.ts";
import { Layout, type Overlay } from "./layout.ts";
import { namedImports } from "./named-imports.ts";
import { programRequest, type ProjectConfig } from "./tsconfig.ts";
import { View } from "./view.ts";
import { textsOf, virtualImports, virtualRoots } from "./virtual-files.ts";

export interface Connection {
  readonly api: API;
  readonly process: CheckerProcess;
  readonly disk: Disk;
  readonly survey: Survey;
}

/** One program of the checker, kept in step with the disk. */
export class Project {
  readonly config: ProjectConfig;
  readonly #connection: Connection;
  readonly #id: SyntheticProjectId;
  #view: View;
  /** The files that the snapshot has as text, and does not read from disk. */
  readonly #virtual: Set<string>;
  readonly #edited = new Set<string>();
  #keepsLayout = true;

  constructor(connection: Connection, config: ProjectConfig) {
    this.config = config;
    this.#connection = connection;
    this.#virtual = new Set(virtualRoots(connection.disk, config.roots));
    const snapshot = connection.api.createSnapshot(snapshotRequest(connection.disk, config));
    this.#id = snapshot.operation.createdPrograms[0].id;
    this.#view = this.#open(snapshot, connection.process.askedAt, this.#virtual);
  }

  /** The program as the disk has it. */
  get view(): View {
    if (this.#edited.size > 0) {
      const { disk, survey } = this.#connection;
      const readAt = Date.now();
      const changed = [...this.#edited];
      for (const file of changed)
        if (this.#view.files.has(file) && survey.contents.of(file)?.isMisread) this.#virtual.add(file);
      const snapshot = advance(this.#view.snapshot, {
        fileNotifications: { changed },
        ...layerOf(
          textsOf(
            disk,
            changed.filter((file) => this.#virtual.has(file)),
          ),
        ),
      });
      this.#edited.clear();
      this.#view = this.#keepsLayout
        ? this.#viewOf(snapshot, this.#view.layout)
        : this.#open(snapshot, readAt, this.#virtual);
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
    const saved = this.view;
    const isMember = saved.files.has(file);
    if (isMember && saved.program.getSourceFile(file)?.text === text) return use(saved);
    const readAt = Date.now();
    const snapshot = saved.snapshot.update({
      ...layerOf({ [file]: text }),
      reconfigurePrograms: isMember ? undefined : [{ id: this.#id, ...programRequest(this.config, [file]) }],
      ensurePrograms: true,
    });
    const { contents } = this.#connection.survey;
    const onDisk = contents.of(file);
    const view =
      isMember && onDisk && haveSameFacts(onDisk, contents.ofText(file, text))
        ? this.#viewOf(snapshot, saved.layout)
        : this.#open(snapshot, readAt, new Set([...this.#virtual, file]), { file, text });
    try {
      return use(view);
    } finally {
      if (view.snapshot !== saved.snapshot) view.snapshot.dispose();
    }
  }

  dispose(): void {
    this.#view.snapshot.dispose();
  }

  /** Gives the program the virtual files that it lacks, and adds their names to `virtual`. */
  #open(snapshot: Snapshot, readAt: number, virtual: Set<string>, overlay?: Overlay): View {
    const { disk, survey } = this.#connection;
    const program = snapshot.getProgram(this.#id)!;
    const files = ownFiles(program);
    if (disk.watches) this.#watch(files, readAt);
    const layout = new Layout(survey, files, overlay);
    const lacking = virtualImports(this.#connection, this.config, program, layout).filter((file) => !virtual.has(file));
    if (lacking.length === 0) {
      // A narrow program's files come from the graph.
      if (!this.config.isNarrow) layout.namedImports = namedImports(this.#connection, program, layout);
      return this.#viewOf(snapshot, layout);
    }
    for (const file of lacking) virtual.add(file);
    return this.#open(advance(snapshot, layerOf(textsOf(disk, lacking))), readAt, virtual, overlay);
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

type SnapshotChange = NonNullable<Parameters<Snapshot["update"]>[0]>;
type SnapshotRequest = Pick<SnapshotChange, "fileSystem"> & { createPrograms: [ReturnType<typeof programRequest>] };

/** All that the checker is told in order to build a program, so that it can be told ahead. */
export function snapshotRequest(disk: Disk, config: ProjectConfig): SnapshotRequest {
  return {
    createPrograms: [programRequest(config, [])],
    ...layerOf({ ...config.referencedTexts, ...textsOf(disk, virtualRoots(disk, config.roots)) }),
  };
}

function layerOf(files: Record<string, string>): Pick<SnapshotChange, "fileSystem"> {
  return Object.keys(files).length === 0 ? {} : { fileSystem: { kind: "layer", files } };
}

/** The next snapshot, in place of `previous`. */
function advance(previous: Snapshot, change: SnapshotChange): Snapshot {
  const next = previous.update({ ...change, ensurePrograms: true });
  if (next !== previous) previous.dispose();
  return next;
}

/** TypeScript's own `lib.*.d.ts`, which never change. */
export function isStandardLibrary(file: string): boolean {
  return /\/@typescript\/typescript-[^/]+\/lib\/lib\.[^/]*d\.ts$/.test(file);
}

function ownFiles(program: Program): Set<string> {
  const names = program.getSourceFileNames().filter((name) => !isStandardLibrary(name));
  return new Set(names.map((name) => normalizePath(name)));
}
