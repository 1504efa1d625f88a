import * as analyzer from "./analyzer.ts";

/** The build puts a `require` in the place of this file, so that only a run that needs TypeScript's client loads it. */
export function loadAnalyzer(): typeof analyzer {
  return analyzer;
}
