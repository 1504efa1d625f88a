import type { SourceMap } from "@everycase/core";
import { compose } from "@everycase/host-support";
import type { OutputFile } from "./compilers/compilation.ts";

const INLINE_MAP = /(?<=\n\/\/# sourceMappingURL=data:application\/json;base64,)\S+(?=\s*$)/;

/** The compiler's map leads to the expanded text. This makes it lead on to the original, be it a file or a comment. */
export function mapToOriginal(output: OutputFile, expansion: SourceMap): OutputFile {
  const { file, text } = output;
  if (file.endsWith(".map")) return { ...output, text: extend(text, expansion) };
  const extendEncoded = (map: string): string =>
    Buffer.from(extend(Buffer.from(map, "base64").toString(), expansion)).toString("base64");
  return { ...output, text: text.replace(INLINE_MAP, extendEncoded) };
}

/** The paths stay the compiler's, as they follow `sourceRoot` and `mapRoot`. */
function extend(json: string, expansion: SourceMap): string {
  const compiled = JSON.parse(json) as Partial<SourceMap>;
  const { names, mappings } = JSON.parse(compose(json, expansion)) as SourceMap;
  const sourcesContent = compiled.sourcesContent && expansion.sourcesContent;
  return JSON.stringify({ ...compiled, names, mappings, sourcesContent });
}
