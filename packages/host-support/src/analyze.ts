import { type Analysis, type Options, sharedSession } from "@everycase/core";

/** SWC and Node drop a byte-order mark, so our source map must not count it. */
export function analyze(file: string, text: string | undefined, options: Options | undefined, root: string): Analysis {
  return sharedSession(options, root).analyze({ file, text: text?.replace(/^\uFEFF/, ""), dependencies: false });
}
