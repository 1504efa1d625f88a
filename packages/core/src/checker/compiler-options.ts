// Gives a tsconfig, under our TypeScript 7, the meaning that it has under the project's own version.
import type { ModuleKind, ModuleResolutionKind, RawCompilerOptions, ScriptTarget } from "typescript/sync";
import { childOf, resolvePath } from "../files/paths.ts";

// Importing the enums would load all of TypeScript's client. The annotations keep the numbers right.
export const PRESERVE: ModuleKind.Preserve = 200;
const NODE16_MODULE: ModuleKind.Node16 = 100;
const NODE20_MODULE: ModuleKind.Node20 = 102;
const NODE_NEXT_MODULE: ModuleKind.NodeNext = 199;
const NODE10 = 2;
const NODE16: ModuleResolutionKind.Node16 = 3;
const BUNDLER: ModuleResolutionKind.Bundler = 100;
const ES5 = 1;
const ES2015: ScriptTarget.ES2015 = 2;
const ES2022: ScriptTarget.ES2022 = 9;
const ES2023: ScriptTarget.ES2023 = 10;
const ESNEXT: ScriptTarget.ESNext = 99;
const ES5_LIBRARY = ["es5", "dom", "webworker.importscripts", "scripthost"].map((name) => `lib.${name}.d.ts`);

/** Writes out the defaults that differ between versions. A project with no TypeScript of its own sees all `@types`. */
export function withDefaultsOf(major: number | undefined, written: RawCompilerOptions): RawCompilerOptions {
  if (major === undefined) return { types: ["*"], ...written };
  if (major > 5) return { strict: true, ...written };
  const { module = 0 } = written;
  const nodeTarget = module === NODE_NEXT_MODULE ? ESNEXT : module === NODE20_MODULE ? ES2023 : ES2022;
  const defaults = {
    strict: false,
    types: ["*"],
    libReplacement: true,
    target: module >= NODE16_MODULE && module !== PRESERVE ? nodeTarget : ES5,
    ...(module < NODE16_MODULE && { moduleResolution: NODE10 }),
  };
  // TypeScript 7 parses the old values, but its enums do not name them.
  return { ...(defaults as RawCompilerOptions), ...written };
}

/** Replaces what TypeScript 7 no longer has, and sets what the analysis needs. */
export function translate(meant: RawCompilerOptions): RawCompilerOptions {
  const { baseUrl: _, ...options }: RawCompilerOptions = {
    ...meant,
    ...resolutionOf(meant),
    // `null` and `undefined` are variants whatever the user's strictness.
    strictNullChecks: true,
    // For the bridges to components.
    allowArbitraryExtensions: true,
    traceResolution: false,
    noResolve: false,
    noCheck: false,
  };
  if (meant.target === undefined || meant.target >= ES2015) return options;
  return { ...options, target: ES2015, ...(!meant.noLib && { lib: meant.lib ?? ES5_LIBRARY }) };
}

/** The same for the options that find modules, as a tsconfig spells them. */
export function writtenResolutionOf(meant: RawCompilerOptions): object {
  const options = resolutionOf(meant);
  return { ...options, ...(options.module && { module: "preserve", moduleResolution: "bundler" }) };
}

function resolutionOf({ baseUrl, paths = {}, moduleResolution }: RawCompilerOptions): RawCompilerOptions {
  const options: RawCompilerOptions = {};
  if (baseUrl !== undefined) {
    const entries = Object.entries(paths).map(([pattern, targets]): [string, string[]] => [
      pattern,
      // The old resolver tried `baseUrl` for any name that `paths` did not settle.
      [...targets, pattern].map((target) => resolvePath(baseUrl, target)),
    ]);
    options.paths = { "*": [childOf(baseUrl, "*")], ...Object.fromEntries(entries) };
  }
  if (moduleResolution !== undefined && moduleResolution < NODE16) {
    // `node` and `classic` know no `exports`, which the bundler mode can ignore too.
    options.moduleResolution = BUNDLER;
    options.module = PRESERVE;
    options.resolvePackageJsonExports = false;
  }
  return options;
}
