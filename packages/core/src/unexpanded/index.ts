// The rule `unexpanded-macro`. Only a bundler knows what a bundle imports, so its adapter brings the suspects here.
// Importing this does not load TypeScript.
import path from "node:path";
import { type Level, rules } from "../catalogue.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { locate } from "../diagnostics/locate.ts";
import { Disk } from "../files/disk.ts";
import { childOf, isInside, isInstalled, isJavaScript, isTypeScript, realPath, resolvePath } from "../files/paths.ts";
import { Settings } from "../settings/file-settings.ts";
import { createFilter } from "../settings/filter.ts";
import type { Options } from "../settings/options.ts";
import { macroImportsIn } from "./imports.ts";

export interface Suspect {
  /** It need not exist. */
  readonly file: string;
  /** The module's code as the host has it, if that is not the text on disk. */
  readonly code?: string | undefined;
  /** The host has followed an import from here to the macros. Otherwise the code alone decides. */
  readonly isImporter: boolean;
}

interface Cause {
  readonly note: string;
  readonly help: string;
}

const CODE = "unexpanded-macro";

/** Nothing, if the suspect needs no macro at run time or the settings allow it. */
export function checkUnexpanded(suspect: Suspect, options: Options, hostRoot: string): Diagnostic | undefined {
  const root = realPath(resolvePath(hostRoot));
  const file = realPath(resolvePath(root, suspect.file));
  const disk = new Disk({ watches: false });
  const text = disk.read(file)?.replace(/^\uFEFF/, "") ?? "";
  if (!needsMacros(suspect.code ?? text, suspect.isImporter)) return undefined;
  const level = levelFor(file, new Settings(disk, options, root), root);
  if (level === "allow") return undefined;

  const written = macroImportsIn(text).find(({ bindsMacro }) => bindsMacro);
  const { note, help } = causeOf(file, written !== undefined, createFilter(options, root)(file));
  return locate(
    {
      code: CODE,
      span: written ?? { start: 0, end: 0 },
      message: `\`${path.basename(file)}\` still imports the macros at run time, where they throw`,
      notes: [{ message: note }],
      help,
    },
    level === "deny" ? "error" : "warning",
    { fileName: file, text },
    { fileName: file, offset: 0, wantsCaseFixes: false },
  );
}

function needsMacros(code: string, isImporter: boolean): boolean {
  const imports = macroImportsIn(code);
  // An import that the host has followed, and that cannot be found here, is not known to be harmless.
  if (isImporter) return imports.length === 0 || imports.some(({ bindsMacro }) => bindsMacro);
  return imports.some(({ bindsMacro, isUsed }) => bindsMacro && isUsed);
}

function levelFor(file: string, settings: Settings, root: string): Level {
  const levelAt = (place: string): Level | undefined => settings.forFile(place).rules[CODE];
  // A linked dependency lies where the project's config file does not reach, and it is the project that fails.
  const level = levelAt(file) ?? (isInside(root, file) ? undefined : levelAt(childOf(root, "package.json")));
  return level ?? (rules[CODE].level as Level);
}

function causeOf(file: string, isWritten: boolean, isIncluded: boolean): Cause {
  const extension = path.extname(file);
  const isComponent = extension === ".vue" || extension === ".svelte";
  if (isInstalled(file) && isJavaScript(file)) {
    const [name] = /^(?:@[^/]+\/)?[^/]+/.exec(file.split("/node_modules/").at(-1)!)!;
    return {
      note: `the package \`${name}\` was built without the everycase plugin, and its macros have lost their types`,
      help: "build that package with the plugin, or with `everycase build`",
    };
  }
  if (!isWritten) {
    return {
      note: "its source has no such import, so another plugin adds it, or an alias hides it",
      help: 'import each macro from "everycase" in the file that calls it',
    };
  }
  if (!isTypeScript(file) && !isJavaScript(file) && !isComponent) {
    return {
      note: `everycase does not read ${extension ? `\`${extension}\` files` : "this kind of file"}`,
      help: "call the macro in a .ts file, and import the result here",
    };
  }
  if (!isIncluded) {
    return {
      note: "the plugin's `include` or `exclude` leaves this file out",
      help: "let the plugin see the file, or move the macros to one that it sees",
    };
  }
  if (isJavaScript(file)) {
    return {
      note: "this is JavaScript, so another bundler or compiler may have built it without the everycase plugin",
      help: "add the plugin to the build that writes this file, or import its TypeScript source",
    };
  }
  if (isComponent) {
    return {
      note: "the component reached its compiler without passing through everycase",
      help: "`everycase/loader` needs a rule for it; under esbuild and Bun, call the macro in a .ts file and import the result",
    };
  }
  return {
    note: "another plugin or loader took this file, and everycase never saw it",
    help: "list everycase first in `plugins`; a rule with `everycase/loader` has to match the file",
  };
}
