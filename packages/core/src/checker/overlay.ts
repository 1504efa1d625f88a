// Programs with other text in some files, or with more files, to ask the checker "what if".
import type { Program, Snapshot, SyntheticProjectId } from "typescript/sync";
import type { Span } from "../files/source.ts";
import { remember } from "../lazy.ts";
import type { Connection } from "./project.ts";
import { programRequest } from "./tsconfig.ts";
import { View } from "./view.ts";

/** Text to add to a file. */
export interface Insertion {
  readonly source: { readonly fileName: string; readonly text: string };
  readonly offset: number;
  readonly text: string;
}

/** Each has a checker of its own. */
const MAX_KEPT = 12;

/** By checker process, in the order of use. They are kept here so that those of an outdated view are released too. */
const kept = new WeakMap<Connection["api"], Map<string, { base: Snapshot; snapshot: Snapshot }>>();

/**
 * The program of `view` with the insertions made. Equal keys must mean equal insertions, and share one program.
 * It may be released by any later call, so ask again rather than keep it.
 */
export function overlayOf(view: View, key: string, insertions: () => readonly Insertion[]): Program {
  const overlays = remember(kept, view.api, () => new Map());
  const id = `${view.snapshot.id} ${key}`;
  const overlay = overlays.get(id) ?? { base: view.snapshot, snapshot: snapshotWith(view, insertions()) };
  overlays.delete(id);
  for (const [other, { base, snapshot }] of overlays) {
    if (!base.isDisposed() && overlays.size < MAX_KEPT) continue;
    overlays.delete(other);
    if (snapshot !== base) snapshot.dispose();
  }
  overlays.set(id, overlay);
  return overlay.snapshot.getProgram(view.program.id)!;
}

/** Runs `use` on the program of `view` with one more root, and what that imports. The layout stays that of `view`. */
export function withRoot<T>(view: View, root: string, use: (wider: View) => T): T {
  const { connection, config, program, layout } = view;
  const id = program.id as SyntheticProjectId;
  const snapshot = view.snapshot.update({
    reconfigurePrograms: [{ id, ...programRequest(config, [root]) }],
    ensurePrograms: true,
  });
  try {
    return use(new View(connection, config, snapshot, snapshot.getProgram(id)!, layout));
  } finally {
    if (snapshot !== view.snapshot) snapshot.dispose();
  }
}

/** Where a span of the original text lies once the insertions, all in its file, are made. */
export function movedBy(insertions: readonly Insertion[], { start, end }: Span): Span {
  const addedBefore = (limit: number): number =>
    insertions.reduce((sum, { offset, text }) => (offset < limit ? sum + text.length : sum), 0);
  return { start: start + addedBefore(start + 1), end: end + addedBefore(end) };
}

/** The caller has to dispose of it. */
export function snapshotWith(view: View, insertions: readonly Insertion[]): Snapshot {
  const files: Record<string, string> = {};
  // From the end, so that offsets hold. Insertions at one offset keep their order.
  for (const { source, offset, text } of insertions.toReversed().sort((a, b) => b.offset - a.offset)) {
    const before = files[source.fileName] ?? source.text;
    files[source.fileName] = before.slice(0, offset) + text + before.slice(offset);
  }
  return view.snapshot.update({ fileSystem: { kind: "layer", files }, ensurePrograms: true });
}
