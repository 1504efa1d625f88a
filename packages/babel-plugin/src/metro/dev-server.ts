// The dev server keeps each module in memory until its watcher names the module's own file.
import type { EventEmitter } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { createFilter, type Options, type Session } from "@everycase/core";
import { Ledger, type Stale } from "@everycase/host-support";
import { ask, type Given } from "../watch/answers.ts";
import type { Transformed } from "./setup.ts";

export type Middleware = (request: unknown, response: unknown, next: (error?: unknown) => void) => unknown;

interface Result extends Transformed {
  /** Metro takes a module for unchanged while this is. */
  readonly unstable_transformResultKey?: string | undefined;
}

interface Bundler {
  transformFile(file: string, options: unknown, content?: Buffer): Promise<Result>;
  getDependencyGraph(): Promise<{ getWatcher(): EventEmitter }>;
}

export interface Server {
  getBundler(): { getBundler(): Bundler };
}

/** Has Metro transform a module again once its expansion differs: before the next request, or unasked for a hot update. */
export function keepFresh(middleware: Middleware, server: Server, session: Session, options: Options): Middleware {
  const bundler = server.getBundler().getBundler();
  const ledger = new Ledger(session, ask);
  const isRead = createFilter(options, session.root);
  const announce = async (stale: readonly Stale<Given>[]): Promise<void> => {
    const files = stale.map(({ file }) => file).filter((file) => fs.existsSync(file));
    if (files.length > 0)
      (await bundler.getDependencyGraph()).getWatcher().emit("change", changeEvent(files, session.root));
  };
  const onError = (error: unknown): void =>
    process.emitWarning(`everycase could not look for changed types: ${String(error)}`);

  const transformFile = bundler.transformFile.bind(bundler);
  bundler.transformFile = async (file, transformOptions, content) => {
    // Noted first, so that a change during the transform counts, and so does the mending of a file that fails.
    if (!file.includes("\0") && isRead(file) && fs.existsSync(file)) {
      const text = fs.readFileSync(file, "utf8");
      // Each platform has a module of its own, and one that is asked for later must not hide that the first is stale.
      if (isRead(file, text)) ledger.answer(`${file}\0${JSON.stringify(transformOptions)}`, { file, text });
    }
    const result = await transformFile(file, transformOptions, content);
    const { everycase, unstable_transformResultKey: key } = result;
    const fingerprint = everycase?.fingerprint;
    return fingerprint && key ? { ...result, unstable_transformResultKey: key + fingerprint } : result;
  };

  let looking = Promise.resolve();
  ledger.poll({ onStale: (stale) => void announce(stale).catch(onError), onError });
  return (request, response, next) => {
    looking = looking.then(async () => announce(await ledger.takeStale())).catch(onError);
    void looking.then(() => middleware(request, response, next)).catch(next);
  };
}

/** What the watcher sends for modified files. Metro up to 0.83 reads `eventsQueue`, and later ones read `changes`. */
function changeEvent(files: readonly string[], rootDir: string): object {
  const metadata = { type: "f", isSymlink: false, modifiedTime: Date.now() };
  return {
    rootDir,
    eventsQueue: files.map((filePath) => ({ type: "change", filePath, metadata })),
    changes: {
      addedDirectories: [],
      removedDirectories: [],
      addedFiles: [],
      removedFiles: [],
      modifiedFiles: files.map((file) => [path.relative(rootDir, file), metadata]),
    },
  };
}
