// Libraries that most runs never call. Loading them all would be a tenth of the time of a run that hits the cache.
import { createRequire } from "node:module";
import { lazy } from "./lazy.ts";

function onDemand<Library>(name: string): () => Library {
  return lazy(() => createRequire(import.meta.url)(name) as Library);
}

export const codeFrame: () => typeof import("@babel/code-frame") = onDemand("@babel/code-frame");
export const jsonc: () => typeof import("jsonc-parser") = onDemand("jsonc-parser");
export const levenshtein: () => typeof import("fastest-levenshtein") = onDemand("fastest-levenshtein");
export const picomatch: () => typeof import("picomatch") = onDemand("picomatch");
