import Module from "node:module";
import path from "node:path";
import type { Expansion } from "./compile.ts";
import { declaredFormat, TYPESCRIPT_FILE } from "./format.ts";

/** The parts of Node's CommonJS loader that every tool of this kind patches. */
interface Loader {
  _extensions: Record<string, (module: Instance, file: string) => unknown>;
  _resolveFilename(request: string, parent: Instance | undefined, ...rest: unknown[]): string;
  prototype: Instance;
}

interface Instance {
  filename: string | null;
  _compile(code: string, file: string, format?: string): unknown;
}

export function hookRequire(
  loadHooks: () => typeof import("./hooks.ts"),
  { canRequireModules }: { canRequireModules: boolean },
): void {
  const loader = Module as unknown as Loader;
  const expanded = new WeakSet<Instance>();
  const expand = (file: string): Expansion => loadHooks().expand(file, loadHooks().readSource(file));
  const formatOf = (file: string) => {
    const format = declaredFormat(file);
    // Where `require` of an ES module runs no hooks for its imports, the file becomes CommonJS if it can.
    return format === "module" && !canRequireModules ? undefined : format;
  };

  for (const extension of [".ts", ".tsx", ".mts", ".cts"]) {
    loader._extensions[extension] ??= (module, file) => {
      const expansion = expand(file);
      expansion.warn();
      expanded.add(module);
      const { code, format } = expansion.compile(formatOf(file));
      return module._compile(code, file, format);
    };
  }

  // Another tool's handler may read and compile the file itself. Its code stands, unless there were macros.
  const compile = loader.prototype._compile;
  loader.prototype._compile = function (code, file, format) {
    if (expanded.has(this) || !TYPESCRIPT_FILE.test(file)) return compile.call(this, code, file, format);
    const expansion = expand(file);
    expansion.warn();
    const compiled = expansion.hasMacros ? expansion.compile(undefined) : { code, format };
    return compile.call(this, compiled.code, file, compiled.format);
  };

  const resolveFilename = loader._resolveFilename;
  loader._resolveFilename = function (request, parent, ...rest) {
    try {
      return resolveFilename.call(this, request, parent, ...rest);
    } catch (error) {
      const source =
        parent?.filename &&
        mayNameSource(request, parent.filename) &&
        loadHooks().findRequired(request, parent.filename);
      if (!source) throw error;
      return resolveFilename.call(this, source, parent, ...rest);
    }
  };
}

/** A library that tries for an optional package has no alias in mind. */
function mayNameSource(request: string, parent: string): boolean {
  return TYPESCRIPT_FILE.test(parent) || request.startsWith(".") || path.isAbsolute(request);
}
