// The internal entry, for the adapters. What users may rely on is in `packages/api`.
export { EXAMPLE_LIBRARY, isRuleCode, type Level, type Rule, type RuleCode, ruleCodes, rules } from "./catalogue.ts";
export type { LeftOut } from "./files/left-out.ts";
export { macroNamePattern } from "./components/macro-names.ts";
export type { Diagnostic, Edit, Fix, Note } from "./diagnostics/diagnostic.ts";
export { formatDiagnostic, formatDiagnostics, formatNote, type FormatOptions } from "./diagnostics/format.ts";
export { didYouMean } from "./diagnostics/wording.ts";
export { decodeText, encodeText, type SavedText } from "./files/encoding.ts";
export { realPath, relativePath } from "./files/paths.ts";
export type { Position, Span } from "./files/source.ts";
export type { Dependencies } from "./files/dependencies.ts";
export type { ModuleFormat, Transpiled } from "./files/transpiled.ts";
export { applyRewrites, type Output, type SourceMap } from "./rewrite/apply.ts";
export type { Kept, Part, Rewrite } from "./rewrite/rewrite.ts";
export type { Analysis } from "./analysis.ts";
export type { HostSetup, Request } from "./session/request.ts";
export { Session } from "./session/session.ts";
export { resolveAlias, sharedSession, transpile } from "./session/shared.ts";
export * from "./settings/index.ts";
