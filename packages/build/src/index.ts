// `everycase build`: what `tsc --build` does, with the macros expanded.
export { Build, type BuildSetup } from "./build.ts";
export type { ProjectReport } from "./project-build.ts";
