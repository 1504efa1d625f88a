import path from "node:path";
import { MACRO_IMPORT, normalizePath } from "@everycase/core/settings";
import type { PluginBuild } from "esbuild";
import { SCRIPT_FILE } from "../ids.ts";
import type { LazyLedger } from "../lazy-ledger.ts";
import { contentsOf, messagesOf } from "./results.ts";

/** No `onLoad` sees standard input, so it is expanded in the options, once. */
export async function expandStdin(build: PluginBuild, ledger: LazyLedger): Promise<void> {
  const { stdin, sourcemap } = build.initialOptions;
  if (!stdin?.loader?.startsWith("ts")) return;
  const text = typeof stdin.contents === "string" ? stdin.contents : new TextDecoder().decode(stdin.contents);
  if (!MACRO_IMPORT.test(text)) return;
  const named = path.resolve(ledger.root, stdin.resolveDir ?? "", stdin.sourcefile ?? "stdin");
  const hasExtension = named.endsWith(stdin.loader) && SCRIPT_FILE.test(named);
  const file = normalizePath(hasExtension ? named : `${named}.${stdin.loader}`);

  const first = await ledger.recall(file, { file, text });
  build.initialOptions.stdin = { ...stdin, contents: contentsOf(first, file, Boolean(sourcemap)) ?? text };
  build.onStart(async () => {
    await ledger.beginBuild();
    const latest = await ledger.recall(file, { file, text });
    if (latest.error || latest.fingerprint === first.fingerprint) return messagesOf(latest);
    const problem = "a type that `stdin` uses has changed, and esbuild cannot reload `stdin`";
    return { errors: [{ text: `${problem}\n  help: create a new context, or move the code into a file` }] };
  });
}
