// What an adapter needs before any file is analysed. Importing it does not load TypeScript.
export { EverycaseError } from "../diagnostics/error.ts";
export { isInside, normalizePath } from "../files/paths.ts";
export { createFilter, MACRO_IMPORT } from "./filter.ts";
export {
  type Config,
  type FilePatterns,
  type Options,
  type Override,
  type RuleLevels,
  validateOptions,
} from "./options.ts";
