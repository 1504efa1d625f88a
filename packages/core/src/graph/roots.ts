// The files that the `include` of a tsconfig may name.
import { isComponent } from "../components/names.ts";
import { tsconfigMatcher } from "../files/globs.ts";
import { isJavaScript, isTypeScript } from "../files/paths.ts";
import type { Folders } from "./folders.ts";
import type { Outline } from "./outline.ts";

export interface Included {
  readonly files: readonly string[];
  /** Where a new file would join them. */
  readonly folders: readonly string[];
}

export function includedBy(outline: Outline, listings: Folders): Included {
  const isExcluded = tsconfigMatcher(outline.exclude);
  const files = new Set<string>();
  const folders = new Set<string>();
  for (const glob of outline.include) {
    // The checker goes by the file system's sense of case.
    const matches = tsconfigMatcher([glob.toLowerCase()]);
    const [, base = glob, rest = ""] =
      /^([^*?]*)\/([^/]*(?:[*?].*|\.(?:[cm]?[jt]sx?|json|vue|svelte)))$/.exec(glob) ?? [];
    // A wildcard passes by hidden and installed files, unless the glob spells them out.
    const isPassedBy = (path: string): boolean =>
      (/\/\.[^/]*$/.test(path) && !/(?:^|\/)\./.test(rest)) ||
      (path.endsWith("/node_modules") && !rest.includes("node_modules"));
    const walk = (folder: string, depth: number, above: readonly string[]): void => {
      folders.add(folder);
      // Files before folders, as the checker has them.
      const entries = listings.entriesOf(folder).sort((a, b) => Number(a.isFolder) - Number(b.isFolder));
      for (const { path, isFolder, isLink } of entries) {
        if (isPassedBy(path) || isExcluded(path)) continue;
        if (!isFolder) {
          const isSource =
            isTypeScript(path) ||
            (outline.allowsJavaScript && isJavaScript(path)) ||
            (glob.endsWith(".json") && path.endsWith(".json"));
          if (isComponent(path) || (isSource && matches(path.toLowerCase()))) files.add(path);
          continue;
        }
        const link = isLink ? [listings.realPathOf(path)] : [];
        if (depth > 1 && !above.includes(link[0]!)) walk(path, depth - 1, [...above, ...link]);
      }
    };
    const endsInFiles = /[.*?][^/]*$/.test(rest) && !rest.includes("**");
    walk(base || "/", endsInFiles ? rest.split("/").length : Infinity, []);
  }
  return { files: [...files], folders: [...folders] };
}
