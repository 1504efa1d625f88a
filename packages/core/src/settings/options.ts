import { isLevel, isRuleCode, type Level, levels, type RuleCode, ruleCodes, rules } from "../catalogue.ts";
import { EverycaseError } from "../diagnostics/error.ts";
import { didYouMean } from "../diagnostics/wording.ts";

export type RuleLevels = { readonly [Code in RuleCode]?: Level };

export interface Override {
  /** Globs, relative to the config file (or to the root, in plugin options). */
  readonly files: string | readonly string[];
  readonly rules: RuleLevels;
}

/** The keys of `everycase.config.json`. */
export interface Config {
  readonly rules?: RuleLevels | undefined;
  /** Later entries win. */
  readonly overrides?: readonly Override[] | undefined;
  /** `"module#Type"`: types to treat as tagged `@nonExhaustive`. */
  readonly nonExhaustive?: readonly string[] | undefined;
  /** `"module#Type"`: types to treat as tagged `@exhaustive`. */
  readonly exhaustive?: readonly string[] | undefined;
  /** A regular expression for the last comment of a `switch` that has no `default` on purpose. */
  readonly noDefaultComment?: string | undefined;
}

export type FilePatterns = string | RegExp | readonly (string | RegExp)[];

export interface Options extends Config {
  /** The tsconfig for all files. By default each file uses the nearest one. */
  readonly tsconfig?: string | undefined;
  /** Only these files are looked at. */
  readonly include?: FilePatterns | undefined;
  readonly exclude?: FilePatterns | undefined;
  /** `false`: look only at files that import macros. */
  readonly check?: boolean | undefined;
  /** `false`: neither read nor write results in `node_modules/.cache/everycase`. */
  readonly cache?: boolean | undefined;
}

type Path = readonly (string | number)[];
/** Throws an error that points at the value at `path`. */
export type Reject = (path: Path, problem: string, help?: string) => never;
type Validator = (value: unknown, path: Path, reject: Reject) => void;

function expecting(description: string, isValid: (value: unknown) => boolean): Validator {
  return (value, path, reject) => {
    if (!isValid(value)) reject(path, `\`${path.join(".")}\` must be ${description}`);
  };
}

function arrayOf(item: Validator): Validator {
  return (value, path, reject) => {
    if (!Array.isArray(value)) return reject(path, `\`${path.join(".")}\` must be an array`);
    value.forEach((entry, index) => item(entry, [...path, index], reject));
  };
}

function oneOrMany(item: Validator): Validator {
  return (value, path, reject) => (Array.isArray(value) ? arrayOf(item) : item)(value, path, reject);
}

function entriesOf(value: unknown, path: Path, reject: Reject): [string, unknown][] {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    return reject(path, `${path.length ? `\`${path.join(".")}\`` : "the options"} must be an object`);
  }
  return Object.entries(value).filter(([, entry]) => entry !== undefined);
}

function objectOf(fields: Record<string, Validator>, required: readonly string[] = []): Validator {
  const keys = Object.keys(fields);
  return (value, path, reject) => {
    const given = new Map(entriesOf(value, path, reject));
    for (const [key, entry] of given) {
      if (keys.includes(key)) fields[key]!(entry, [...path, key], reject);
      else reject([...path, key], `unknown option \`${key}\``, didYouMean(key, keys) ?? `use ${keys.join(", ")}`);
    }
    for (const key of required) if (!given.has(key)) reject(path, `\`${path.join(".")}\` needs \`${key}\``);
  };
}

/** Why no level can be set for `code`, if that is so. */
export function unsettableRule(code: string): { problem: string; help: string } | undefined {
  if (!isRuleCode(code)) {
    return {
      problem: `unknown rule \`${code}\``,
      help: didYouMean(code, ruleCodes) ?? "`everycase explain` lists the rules",
    };
  }
  if (rules[code].level !== "always") return undefined;
  return {
    problem: `the level of \`${code}\` cannot be set`,
    help: "it means that expansion is impossible, so it is always an error",
  };
}

const ruleLevels: Validator = (value, path, reject) => {
  for (const [code, level] of entriesOf(value, path, reject)) {
    const fault = unsettableRule(code);
    // Denying a rule that is always denied changes nothing.
    if (fault && !(isRuleCode(code) && level === "deny")) reject([...path, code], fault.problem, fault.help);
    if (!isLevel(level)) {
      const help = didYouMean(String(level), levels) ?? 'use "allow", "warn" or "deny"';
      reject([...path, code], `\`${String(level)}\` is not a level for \`${code}\``, help);
    }
  }
};

const isText = (value: unknown): value is string => typeof value === "string" && value !== "";
const text = expecting("a string that is not empty", isText);
const flag = expecting("true or false", (value) => typeof value === "boolean");
const typeNames = arrayOf(expecting('of the form "module#Type"', (value) => isText(value) && /^.+#[^#]+$/.test(value)));
const filePatterns = oneOrMany(expecting("a glob or a RegExp", (value) => isText(value) || isRegExp(value)));

// `instanceof` fails for a RegExp made in another realm, as under Jest.
const isRegExp = (value: unknown): boolean => Object.prototype.toString.call(value) === "[object RegExp]";

const regExpSource: Validator = (value, path, reject) => {
  text(value, path, reject);
  try {
    RegExp(String(value), "u");
  } catch (error) {
    reject(path, `\`${path.join(".")}\` must be a regular expression`, (error as Error).message);
  }
};

const configFields: Record<keyof Config, Validator> = {
  rules: ruleLevels,
  overrides: arrayOf(objectOf({ files: oneOrMany(text), rules: ruleLevels }, ["files", "rules"])),
  nonExhaustive: typeNames,
  exhaustive: typeNames,
  noDefaultComment: regExpSource,
};

const optionFields: Record<keyof Options, Validator> = {
  ...configFields,
  tsconfig: text,
  include: filePatterns,
  exclude: filePatterns,
  check: flag,
  cache: flag,
};

export function validateConfig(value: unknown, reject: Reject): Config {
  objectOf({ $schema: text, ...configFields })(value, [], reject);
  return value as Config;
}

/** Throws an `EverycaseError` for an unknown key or a wrong value. */
export function validateOptions(value: unknown = {}): Options {
  objectOf(optionFields)(value, [], (_, problem, help) => {
    throw new EverycaseError(`invalid everycase options: ${problem}`, { help });
  });
  return value as Options;
}
