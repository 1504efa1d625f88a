// Metro's `babelTransformerPath` for a file with macros. Rewriting Babel's tree keeps Metro's source maps right.
import { createRequire } from "node:module";
import type * as Babel from "@babel/core";
import { EverycaseError, type Rewrite } from "@everycase/core";
import { rewriteTree } from "../tree/rewrite-tree.ts";

export interface Expansion {
  /** The project's own Babel transformer. */
  readonly upstream: string;
  readonly text: string;
  readonly rewrites: readonly Rewrite[];
}

interface Input {
  readonly filename: string;
  readonly plugins?: readonly unknown[];
  readonly options: { readonly everycase: Expansion };
}

export async function transform(input: Input): Promise<unknown> {
  const { everycase, ...options } = input.options;
  let isExpanded = false;
  const plugin = (api: typeof Babel): Babel.PluginObj => ({
    name: "everycase-metro",
    visitor: {},
    pre(file) {
      if (file.code !== everycase.text) return;
      rewriteTree(api, file, everycase.rewrites);
      file.scope.crawl();
      isExpanded = true;
    },
  });
  const upstream = createRequire(import.meta.url)(everycase.upstream) as { transform(input: object): unknown };
  const result = await upstream.transform({ ...input, options, plugins: [plugin, ...(input.plugins ?? [])] });
  if (isExpanded) return result;
  throw new EverycaseError(`the macros in ${input.filename} were not expanded`, {
    file: everycase.upstream,
    help: "this transformer has to give Babel the file's own text, and the `plugins` that Metro passes to it",
  });
}
