import fs from "node:fs";
import { normalizePath } from "@everycase/core/settings";

/** Asks for a file's text or address, or for a worker made from it, and not for its code. */
const ASSET_QUERY = /[?&](?:raw|url|worker|sharedworker)(?:&|$)/;
/** A block that a framework's plugin has cut from a component, which was expanded as a whole. */
const BLOCK_ID = /\.(?:vue|svelte)\?(?:.*&)?(?:vue|svelte)(?:&|$)/;

export const SCRIPT_FILE: RegExp = /\.(?:[cm]?[jt]s|[jt]sx)$/;
export const COMPONENT_FILE: RegExp = /\.(?:vue|svelte)$/;
export const SCRIPT_ID: RegExp = /^[^?]*\.(?:[cm]?[jt]s|[jt]sx)(?:\?|$)/;
export const COMPONENT_ID: RegExp = /^[^?]*\.(?:vue|svelte)(?:\?|$)/;
/** Most of a bundle, and never in need of a look. */
export const INSTALLED_JAVASCRIPT_ID: RegExp = /[\\/]node_modules[\\/][^?]*\.(?:[cm]?js|jsx)(?:\?|$)/;

/** The file whose code a module id stands for, if there is one. */
export function fileOf(id: string): string | undefined {
  if (id.startsWith("\0") || ASSET_QUERY.test(id) || BLOCK_ID.test(id)) return undefined;
  return normalizePath(id).split("?", 1)[0];
}

/** The path in any module id, be it a block's or a made-up one. */
export function pathOf(id: string): string {
  return normalizePath(id.replaceAll("\0", "")).split("?", 1)[0]!;
}

/** Whether a module is the macros' stub: external, or from any copy of the package. */
export function isMacroModule(id: string): boolean {
  if (id === "everycase") return true;
  const folder = /^(.*)[\\/]dist[\\/]index\.c?js(?:\?|$)/.exec(id)?.[1];
  if (folder === undefined) return false;
  const manifest = `${pathOf(folder)}/package.json`;
  // Many packages have such a file. Only a linked one can lie in a folder of another name.
  if (/[\\/]node_modules[\\/]/.test(folder)) return /[\\/]node_modules[\\/]everycase$/.test(folder);
  return fs.existsSync(manifest) && /"name"\s*:\s*"everycase"/.test(fs.readFileSync(manifest, "utf8"));
}
