import { createHash } from "node:crypto";
import type { Diagnostic } from "./diagnostics/diagnostic.ts";
import type { Dependencies } from "./files/dependencies.ts";
import type { Source } from "./files/source.ts";
import { lazy } from "./lazy.ts";
import { applyRewrites, type Output } from "./rewrite/apply.ts";
import type { Rewrite } from "./rewrite/rewrite.ts";

export interface Outcome {
  /** In source order. */
  readonly diagnostics: readonly Diagnostic[];
  /** None if a diagnostic is an error. An outer rewrite comes before those inside it. */
  readonly rewrites: readonly Rewrite[];
}

export interface PipelineOutcome extends Outcome {
  /** It rests on files of the package that the file does not import. */
  readonly hasReadPackage?: boolean;
}

export const NO_OUTCOME: Outcome = { diagnostics: [], rewrites: [] };

export interface Analysis extends Outcome {
  /** The request's text, or the disk's. Offsets in rewrites and fixes refer to it. */
  readonly text: string;
  /** The rewritten text, unless there are no rewrites. Computed when first read. */
  readonly output: Output | undefined;
  readonly dependencies: Dependencies;
  /** For one text, it changes exactly when the rewrites or diagnostics do. It holds no absolute path. */
  readonly fingerprint: string;
}

export function analysisOf(
  { fileName, text }: Source,
  { diagnostics, rewrites }: Outcome,
  dependencies: Dependencies,
): Analysis {
  // Most files have neither, and an object with getters is slow to make.
  if (diagnostics.length === 0 && rewrites.length === 0)
    return { text, diagnostics, rewrites, dependencies, output: undefined, fingerprint: emptyFingerprint() };
  let output: Output | undefined;
  return {
    text,
    diagnostics,
    rewrites,
    dependencies,
    get output() {
      return rewrites.length === 0 ? undefined : (output ??= applyRewrites(text, rewrites, fileName));
    },
    get fingerprint() {
      return fingerprintOf({ diagnostics, rewrites });
    },
  };
}

const emptyFingerprint = lazy(() => fingerprintOf(NO_OUTCOME));

function fingerprintOf({ diagnostics, rewrites }: Outcome): string {
  const findings = JSON.stringify(diagnostics, (key, value: unknown) => (key === "file" ? undefined : value));
  return createHash("sha256").update(JSON.stringify(rewrites)).update(findings).digest("hex");
}
