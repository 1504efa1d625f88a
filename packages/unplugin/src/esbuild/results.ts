// An expansion in esbuild's terms.
import { pathToFileURL } from "node:url";
import type { OnLoadResult, PartialMessage } from "esbuild";
import type { Expansion, Problem } from "../engine/index.ts";
import type { Problems } from "../unexpanded.ts";

export function contentsOf({ output }: Expansion, file: string, wantsMap: boolean): string | undefined {
  if (!output || !wantsMap) return output?.code;
  const map = Buffer.from(JSON.stringify({ ...output.map, sources: [pathToFileURL(file).href] }));
  return `${output.code}\n//# sourceMappingURL=data:application/json;base64,${map.toString("base64")}`;
}

export function messagesOf({ error, warnings }: Problems): Required<Pick<OnLoadResult, "errors" | "warnings">> {
  return { errors: error ? [messageOf(error)] : [], warnings: warnings.map(messageOf) };
}

function messageOf({ text, diagnostic }: Problem): PartialMessage {
  if (!diagnostic) return { text };
  const { code, file, line, column, sourceLine } = diagnostic;
  const bytesBefore = Buffer.byteLength(sourceLine.slice(0, column - 1));
  return { id: code, text, location: { file, line, column: bytesBefore, lineText: sourceLine } };
}
