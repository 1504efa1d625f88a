import { normalizePath } from "@everycase/core/settings";

/** Asks for a file's text or address, or for a worker made from it, and not for its code. */
const ASSET_QUERY = /[?&](?:raw|url|worker|sharedworker)(?:&|$)/;
/** A block that a framework's plugin has cut from a component, which was expanded as a whole. */
const BLOCK_ID = /\.(?:vue|svelte)\?(?:.*&)?(?:vue|svelte)(?:&|$)/;

export const SCRIPT_FILE: RegExp = /\.(?:[cm]?[jt]s|[jt]sx)$/;
export const SCRIPT_ID: RegExp = /^[^?]*\.(?:[cm]?[jt]s|[jt]sx)(?:\?|$)/;
export const COMPONENT_ID: RegExp = /^[^?]*\.(?:vue|svelte)(?:\?|$)/;
/** Most of a bundle, and never in need of a look. */
export const INSTALLED_JAVASCRIPT_ID: RegExp = /[\\/]node_modules[\\/][^?]*\.(?:[cm]?js|jsx)(?:\?|$)/;

/** The file whose code a module id stands for, if there is one. */
export function fileOf(id: string): string | undefined {
  if (id.startsWith("\0") || ASSET_QUERY.test(id) || BLOCK_ID.test(id)) return undefined;
  return normalizePath(id).split("?", 1)[0];
}
