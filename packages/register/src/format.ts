import fs from "node:fs";
import path from "node:path";
import vm from "node:vm";
import type { ModuleFormat } from "@everycase/core";

export const TYPESCRIPT_FILE: RegExp = /\.(?:[cm]?ts|tsx)$/;

/** What the extension or the nearest package.json says, if either does. */
export function declaredFormat(file: string): ModuleFormat | undefined {
  if (file.endsWith(".mts")) return "module";
  if (file.endsWith(".cts")) return "commonjs";
  for (let folder = path.dirname(file); ; folder = path.dirname(folder)) {
    const manifest = path.join(folder, "package.json");
    if (fs.existsSync(manifest)) {
      // Node has read it already to resolve the file, and would have refused a broken one.
      const { type } = JSON.parse(fs.readFileSync(manifest, "utf8").replace(/^\uFEFF/, "")) as { type?: unknown };
      return type === "module" || type === "commonjs" ? type : undefined;
    }
    if (path.dirname(folder) === folder) return undefined;
  }
}

/** False for code with `import.meta` or a top-level `await`, or with a `require` of its own. It only parses the code. */
export function runsAsCommonJs(code: string): boolean {
  try {
    vm.compileFunction(code, ["exports", "require", "module", "__filename", "__dirname"]);
    return true;
  } catch (error) {
    if ((error as Error).name === "SyntaxError") return false;
    throw error;
  }
}
