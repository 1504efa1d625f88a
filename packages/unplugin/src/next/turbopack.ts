// Each generation of Next.js reads Turbopack's rules from another place, or in another form.
import fs from "node:fs";
import path from "node:path";
import { EverycaseError, MACRO_IMPORT, type Options } from "@everycase/core/settings";
import { isOlder } from "../versions.ts";
import { type LoaderOptions, loaderPath } from "../webpack-family/link.ts";

type Rules = Record<string, unknown>;

interface Turbopack {
  root?: string;
  rules?: Rules;
}

/** The parts of a Next.js config that concern Turbopack. */
export interface TurbopackConfig {
  turbopack?: Turbopack;
  experimental?: { turbo?: Turbopack };
  outputFileTracingRoot?: string;
}

const TYPESCRIPT_FILES = "*.{ts,tsx,mts,cts}";
const JAVASCRIPT_FILES = "*.{js,jsx,mjs,cjs}";

/** The keys of the config to replace. An unknown version is taken for the newest. */
export function withLoader(config: TurbopackConfig, options: Options, version: string | undefined): TurbopackConfig {
  const isBefore = (release: string): boolean => version !== undefined && isOlder(version, release);
  const own = { ...config.experimental?.turbo, ...config.turbopack };
  const root = config.outputFileTracingRoot ?? own.root;
  const mustNotFail = isBefore("15.5") && process.env.NODE_ENV === "development";
  const loaders = [{ loader: loaderPath(), options: loaderOptions(options, root, mustNotFail) }];
  const rules = isBefore("16")
    ? plainRules(own.rules ?? {}, loaders)
    : conditionalRules(own.rules ?? {}, loaders, options);
  const turbopack = { ...own, rules };
  return isBefore("15.3") ? { experimental: { ...config.experimental, turbo: turbopack } } : { turbopack };
}

function conditionalRules(rules: Rules, loaders: object[], { check }: Options): Rules {
  const importsMacros = { content: MACRO_IMPORT };
  const condition = check === false ? importsMacros : { any: [{ not: "foreign" }, importsMacros] };
  return {
    ...rules,
    [TYPESCRIPT_FILES]: [rules[TYPESCRIPT_FILES] ?? [], { condition, loaders }].flat(),
    [JAVASCRIPT_FILES]: [rules[JAVASCRIPT_FILES] ?? [], { condition: importsMacros, loaders }].flat(),
  };
}

/** A glob can have only one rule, and no condition on a file's text. */
function plainRules(rules: Rules, loaders: object[]): Rules {
  const glob = TYPESCRIPT_FILES in rules ? "*.{cts,mts,tsx,ts}" : TYPESCRIPT_FILES;
  return { ...rules, [glob]: { loaders } };
}

function loaderOptions(options: Options, root: string | undefined, mustNotFail: boolean): LoaderOptions {
  if ([options.include, options.exclude].flat().some((pattern) => pattern instanceof RegExp)) {
    throw new EverycaseError("invalid everycase options: Turbopack cannot pass a RegExp to a loader", {
      help: "use globs in `include` and `exclude`",
    });
  }
  const turbopack = { root: root && path.resolve(root), cacheKey: topNames().join(), mustNotFail };
  // Turbopack refuses `undefined` too.
  return JSON.parse(JSON.stringify({ ...options, turbopack })) as LoaderOptions;
}

/** Turbopack cannot depend on the names in the project's top folder alone, where declarations are often added. */
function topNames(): string[] {
  return fs
    .readdirSync(process.cwd(), { withFileTypes: true })
    .filter((entry) => entry.isDirectory() || /\.[cm]?tsx?$/.test(entry.name))
    .map(({ name }) => name)
    .filter((name) => !name.startsWith(".") && name !== "next-env.d.ts")
    .sort();
}
