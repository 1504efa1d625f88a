import type { ModuleFormat, Transpiled } from "../files/transpiled.ts";
import { type Options, validateOptions } from "../settings/options.ts";
import { Session } from "./session.ts";

/** Each has a checker process. */
const MAX_SHARED_SESSIONS = 4;
const sharedSessions = new Map<string, Session>();

/** One session for each root and set of options, for hosts that call a plugin file by file and never say that a build is over. */
export function sharedSession(options: Options = {}, root: string = process.cwd()): Session {
  const key = JSON.stringify([root, validateOptions(options)], (_, value: unknown) =>
    Object.prototype.toString.call(value) === "[object RegExp]" ? { regExp: String(value) } : value,
  );
  const session = sharedSessions.get(key) ?? new Session(options, { root });
  // Insertion order is the order of use.
  sharedSessions.delete(key);
  sharedSessions.set(key, session);
  for (const [oldKey, old] of [...sharedSessions].slice(0, -MAX_SHARED_SESSIONS)) {
    old.close();
    sharedSessions.delete(oldKey);
  }
  return session;
}

/** Compiles one file for Node, with the emit options of its tsconfig. It checks no types. */
export function transpile(file: string, text: string, format: ModuleFormat): Transpiled {
  return sharedSession().compiler.transpile(file, text, format);
}

/** The file that the `paths` or `baseUrl` of the importer's tsconfig give for a name. */
export function resolveAlias(specifier: string, importer: string): string | undefined {
  return sharedSession().compiler.resolveAlias(specifier, importer);
}
