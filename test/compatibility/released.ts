// What version 0.1.0 gave its users. A name may be added with a release; none is ever taken out.
const words = (text: string) => text.trim().split(/\s+/);
const PLUGIN = ["default", "module.exports"];

/** The helpers of `everycase/core` that were exported only for the adapters. */
export const DEPRECATED_VALUES = words(`
  EXAMPLE_LIBRARY MACRO_IMPORT createFilter decodeText didYouMean encodeText formatNote headStart normalizePath
  relativePath resolveAlias transpile`);
export const DEPRECATED_TYPES = words("HeadStart HeadStartSetup ModuleFormat SavedText Transpiled");

/** By entry. */
export const VALUES: Record<string, string[]> = {
  everycase: words(`
    ensureMapping ensureReached every exhaustiveList exhaustiveReturn exhaustiveValue exhaustive_list firstOf mapping
    update variantCount when withDefaults`),
  "everycase/core": [
    ...words(`
      EverycaseError Session applyRewrites compareReleases formatDiagnostic formatDiagnostics isRuleCode ruleCodes rules
      sharedSession validateOptions`),
    ...DEPRECATED_VALUES,
  ],
  "everycase/vite": PLUGIN,
  "everycase/rollup": PLUGIN,
  "everycase/rolldown": PLUGIN,
  "everycase/webpack": PLUGIN,
  "everycase/rspack": PLUGIN,
  "everycase/esbuild": PLUGIN,
  "everycase/loader": PLUGIN,
  "everycase/next": [...PLUGIN, "withEverycase"],
  "everycase/babel": PLUGIN,
  "everycase/babel-jest": PLUGIN,
  "everycase/swc": words("transform transformFile transformFileSync transformSync"),
  "everycase/swc-jest": PLUGIN,
  "everycase/eslint": PLUGIN,
  "everycase/register": [],
};

export const TYPES: Record<string, string[]> = {
  everycase: words("AtLeast Below Between Mapping OutputOptions PatternArm"),
  "everycase/core": [
    ...words(`
      Analysis Bump Change Comparison Config Dependencies Diagnostic Edit FilePatterns Fix FormatOptions HostSetup Kept
      Level Note Options Output Override Part Position Release ReleaseComparison Request Rewrite Rule RuleCode
      RuleLevels SourceMap Span Unchecked`),
    ...DEPRECATED_TYPES,
  ],
  "everycase/swc": ["Options"],
  "everycase/eslint": ["Plugin"],
};

export const SESSION_MEMBERS = words("analyze close isCurrent listFiles prefetch refresh revision root");

const PROJECT_FLAGS = ["-p, --project <", "--deny <", "--warn <", "--allow <"];

/** By command, as its help spells them. */
export const FLAGS: Record<string, string[]> = {
  check: [
    ...PROJECT_FLAGS,
    "[paths...]",
    "--fix",
    "-w, --watch",
    "--format <",
    '"pretty"',
    '"json"',
    '"github"',
    '"sarif"',
  ],
  expand: [...PROJECT_FLAGS, "<file>"],
  explain: ["[code]"],
  semver: ["<old> <new>", "--format <", '"pretty"', '"json"'],
};

/** By default level. */
export const RULES = {
  always: words("not-enumerable unresolved-type invalid-macro invalid-default limit-exceeded syntax-error"),
  deny: words(`
    missing-variant unknown-variant duplicate-variant missing-output excluded-output missing-fallback closed-assumption
    foreign-construction missing-field`),
  warn: words("unreachable-arm invalid-directive"),
  allow: words(`
    mismatched-arm duplicate-output unused-return-variant omitted-variant omitted-field missing-case wildcard-arm
    redundant-fallback unbounded-switch default-mismatch`),
};
