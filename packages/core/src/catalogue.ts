export type Level = "allow" | "warn" | "deny";

export type RuleCode =
  | "missing-variant"
  | "unknown-variant"
  | "duplicate-variant"
  | "unreachable-arm"
  | "mismatched-arm"
  | "missing-output"
  | "excluded-output"
  | "duplicate-output"
  | "unused-return-variant"
  | "missing-fallback"
  | "closed-assumption"
  | "foreign-construction"
  | "omitted-variant"
  | "omitted-field"
  | "missing-case"
  | "wildcard-arm"
  | "redundant-fallback"
  | "unbounded-switch"
  | "unchecked-switch"
  | "missing-branch"
  | "wildcard-else"
  | "missing-field"
  | "default-mismatch"
  | "invalid-directive"
  | "not-enumerable"
  | "unresolved-type"
  | "invalid-macro"
  | "invalid-default"
  | "limit-exceeded"
  | "syntax-error"
  | "unexpanded-macro";

export interface Rule {
  /** `always` means that expansion is impossible, so no setting can lower it. */
  readonly level: Level | "always";
  /** What `@exhaustive` raises it to, if not `deny`. */
  readonly levelUnderTag?: Level;
  readonly summary: string;
  readonly explanation: string;
  /** A file that the rule reports. It may import from `menu`, the library in `EXAMPLE_LIBRARY`. */
  readonly example: string;
}

export const EXAMPLE_LIBRARY = `/** @nonExhaustive */
export type Dish = "pizza" | "tacos";
/** @nonExhaustive */
export interface Config {
  theme: string;
  prices: boolean;
}`;

export const rules: Readonly<Record<RuleCode, Rule>> = {
  "missing-variant": {
    level: "deny",
    summary: "`every`, `firstOf`, a written list, `mapping` or `ensureMapping` leaves a variant out",
    explanation:
      "These macros promise to deal with each variant of their type. Add an arm or an entry for each one named, or give `every` a second argument to run for the rest.",
    example: `import { every } from "everycase";
every<"solid" | "gas">({ solid: () => {} });`,
  },
  "unknown-variant": {
    level: "deny",
    summary: "An arm, pattern or entry is no part of the type",
    explanation: "Usually the name is misspelled, or its variant was removed. Correct it or delete it.",
    example: `import { exhaustiveList } from "everycase";
exhaustiveList<"solid" | "gas">(["solid", "gas", "plasma"]);`,
  },
  "duplicate-variant": {
    level: "deny",
    summary: "A keyed arm or a list entry is given twice",
    explanation:
      "Each variant is named once. Enum members with equal values are one variant, so only one of them may appear.",
    example: `import { exhaustiveList } from "everycase";
exhaustiveList<"solid" | "gas">(["solid", "gas", "solid"]);`,
  },
  "unreachable-arm": {
    level: "warn",
    summary: "Earlier `when` arms already cover this one",
    explanation:
      "The arm still runs, but it stands for no value of its own. Remove it, or move it above the arms that the message names. An alternative of a union in a pattern is reported likewise.",
    example: `import { every, when } from "everycase";
every<"a" | "b">(
  when<"a" | "b">(() => {}),
  when<"b">(() => {}),
);`,
  },
  "mismatched-arm": {
    level: "allow",
    summary: "An arm uses a sibling variant and never its own",
    explanation:
      "This is what an arm looks like after it was copied and not adapted. Using the arm's parameter counts as using its own variant.",
    example: `import { every } from "everycase";
every<"up" | "down">({ up: () => console.log("up"), down: () => console.log("up") });`,
  },
  "missing-output": {
    level: "deny",
    summary: "A function or expression cannot be shown to produce a variant",
    explanation:
      "`exhaustiveReturn` and `exhaustiveValue` follow values to the live results. Produce the variant, or name it in the `ignore` option. A cast or an annotation is no proof.",
    example: `import { exhaustiveReturn } from "everycase";
export function parse(text: string): "add" | "sub" | "mul" {
  exhaustiveReturn();
  return text === "+" ? "add" : "sub";
}`,
  },
  "excluded-output": {
    level: "deny",
    summary: "A variant named in `exclude` may be produced",
    explanation:
      "Either the variant flows to a result, or something opaque does whose type allows it. Remove that path, or narrow the value before it is returned.",
    example: `import { exhaustiveReturn } from "everycase";
export function flush(full: boolean): "done" | "failed" {
  exhaustiveReturn<{ exclude: "failed" }>();
  return full ? "failed" : "done";
}`,
  },
  "duplicate-output": {
    level: "allow",
    summary: "Under output coverage, a variant is returned from two places",
    explanation: "In a parser that should be one to one, the second place is often a copy that was not adapted.",
    example: `import { exhaustiveReturn } from "everycase";
export function parse(text: string): "add" | "sub" {
  exhaustiveReturn();
  if (text === "+") return "add";
  if (text === "*") return "add";
  return "sub";
}`,
  },
  "unused-return-variant": {
    level: "allow",
    summary: "A private function never returns a member of its declared union",
    explanation:
      "Callers handle a case that cannot happen. Remove the member from the return type. Functions that are exported or passed on are left alone, since others may rely on their signature.",
    example: `function size(count: number): "one" | "many" | "none" {
  return count === 1 ? "one" : "many";
}
export const label = size(2);`,
  },
  "missing-fallback": {
    level: "deny",
    summary: "A `switch` or `every` on an open type has no fallback",
    explanation:
      "The type's package may add variants in a minor release. Add a `default` clause, a `rest` argument or a `when<unknown>` arm. To still hear of new variants, turn on `omitted-variant`.",
    example: `import type { Dish } from "menu";
export function price(dish: Dish) {
  switch (dish) {
    case "pizza":
    case "tacos":
      return 9;
  }
}`,
  },
  "closed-assumption": {
    level: "deny",
    summary: "Code would stop compiling if an open type grew",
    explanation:
      "The type is given one more variant or field, and the errors that this causes are reported: a `never` assertion, a table with an entry for each variant, an `else` that takes the last variant for granted. Handle the unknown value instead, and use `Partial<Record<Open, X>>` for tables.",
    example: `import type { Dish } from "menu";
export const prices: Record<Dish, number> = { pizza: 9, tacos: 7 };`,
  },
  "foreign-construction": {
    level: "deny",
    summary: "Code creates or implements another package's open object type",
    explanation:
      "The type may gain required fields, which a literal, a class or JSX attributes would then lack, with or without a cast. Get a value from its package and change it with a spread or `update`. `withDefaults` is allowed if the tag reads `@nonExhaustive defaults`.",
    example: `import type { Config } from "menu";
export const config: Config = { theme: "dark", prices: true };`,
  },
  "omitted-variant": {
    level: "allow",
    summary: "A fallback hides a known variant of an open type",
    explanation:
      "Turn this on to hear of the variants that an upgrade brings. Name each one; the fallback stays for those to come. Patterns are checked by mention, position by position.",
    example: `import type { Dish } from "menu";
export function price(dish: Dish) {
  switch (dish) {
    case "pizza":
      return 9;
    default:
      return 0;
  }
}`,
  },
  "omitted-field": {
    level: "allow",
    summary: "Destructuring an open or `@exhaustive` object leaves fields unnamed",
    explanation:
      "Code that must consider each field should break when one is added. Name each field, as `field: _field` if it is not needed. A rest element names none. In a `when` pattern, write `field: unknown`. A discriminant that the `case` or condition around has tested counts as named.",
    example: `import type { Config } from "menu";
export const describe = ({ theme }: Config) => theme;`,
  },
  "missing-case": {
    level: "allow",
    summary: "A `switch` with no fallback leaves out a variant",
    explanation:
      "Add the cases or a `default` clause. A marker that is one value, such as `UNRECOGNIZED`, needs a case too. `@exhaustive` on a type turns this rule on for that type.",
    example: `export function log(level: "info" | "error") {
  switch (level) {
    case "info":
      return console.info;
  }
}`,
  },
  "wildcard-arm": {
    level: "allow",
    summary: "A fallback hides a variant of a closed type",
    explanation:
      "A fallback, be it only a `// no default` comment, also swallows every variant added later. Name the variants. `@exhaustive` on a type turns this rule on for that type.",
    example: `export function log(level: "info" | "error") {
  switch (level) {
    case "info":
      return console.info;
    default:
      return console.error;
  }
}`,
  },
  "redundant-fallback": {
    level: "allow",
    summary: "A fallback on a closed type hides nothing and asserts nothing",
    explanation:
      "Today it is dead, and tomorrow it will hide a new variant. Remove it, or make it assert: with `satisfies never`, a call that takes `never`, or a `throw`.",
    example: `export function sign(positive: boolean) {
  switch (positive) {
    case true:
      return 1;
    case false:
      return -1;
    default:
      return 0;
  }
}`,
  },
  "unbounded-switch": {
    level: "allow",
    summary: "A `switch` on `string`, `number` or the like has no fallback",
    explanation: "No list of cases can cover such a type. Add a `default` clause.",
    example: `export function describe(status: number) {
  switch (status) {
    case 200:
      return "ok";
  }
}`,
  },
  "unchecked-switch": {
    level: "warn",
    summary: "A `switch` could not be checked, because the type of its subject does not resolve",
    explanation:
      "A switch rule or a tag could apply here, and nothing is known of the subject. Mend the import or the name that the note points at.",
    example: `import type { Level } from "./gone";
// everycase warn missing-case
export function log(level: Level) {
  switch (level) {
    case "info":
      return console.info;
  }
}`,
  },
  "missing-branch": {
    level: "allow",
    levelUnderTag: "warn",
    summary: "A chain of tests with no final branch leaves out a variant",
    explanation:
      "A chain is two or more tests of one subject, written with `else if`, early exits, nested `?:`, `switch (true)` or ts-pattern. Test the variants that are left, or add a final branch. `@exhaustive` on a type turns this rule on for that type, as a warning.",
    example: `export function log(level: "info" | "warn" | "error") {
  if (level === "info") console.info(level);
  else if (level === "warn") console.warn(level);
}`,
  },
  "wildcard-else": {
    level: "allow",
    levelUnderTag: "warn",
    summary: "The final branch of a chain of tests hides a known variant",
    explanation:
      "The final branch also swallows every variant added later. Test each variant. `@exhaustive` on a type turns this rule on for that type, as a warning.",
    example: `export const rank = (role: "owner" | "editor" | "viewer" | "guest") =>
  role === "owner" ? 2 : role === "editor" ? 1 : 0;`,
  },
  "missing-field": {
    level: "deny",
    summary: "`withDefaults` lacks a required field that has no default",
    explanation: "Pass the field, with a value that cannot be `undefined`, or give it a `@default` tag.",
    example: `import { withDefaults } from "everycase";
withDefaults<{ name: string }>({});`,
  },
  "default-mismatch": {
    level: "allow",
    summary: "A destructuring default contradicts the field's `@default`",
    explanation: "The documentation promises one value and the code uses another. Change one of them.",
    example: `interface Options {
  /** @default 3 */
  retries?: number;
}
export const attempts = ({ retries = 5 }: Options) => retries + 1;`,
  },
  "invalid-directive": {
    level: "warn",
    summary: "A directive or tag is misspelled or misplaced",
    explanation:
      "It has no effect as written. A directive stands on its own line above a statement or declaration. A tag stands in the doc comment of a type alias, enum, interface or class.",
    example: `// everycase deny omited-variant
export const answer = 42;`,
  },
  "not-enumerable": {
    level: "always",
    summary: "The variants of a type cannot be listed",
    explanation:
      "`string`, `any` and the like have no end, and a type parameter is not known until it is used. Pass a union or an enum. In generic code, take the list as a parameter and let the caller use the macro.",
    example: `import { exhaustiveList } from "everycase";
exhaustiveList<string>();`,
  },
  "unresolved-type": {
    level: "always",
    summary: "A type that a macro needs cannot be found",
    explanation:
      "A module or a name on the way to the type does not resolve. The note says which. Aliases known only to the bundler must also be in `paths` of the tsconfig.",
    example: `import { exhaustiveList } from "everycase";
import type { State } from "./gone";
exhaustiveList<State>();`,
  },
  "invalid-macro": {
    level: "always",
    summary: "A macro is used in a way that cannot be expanded",
    explanation:
      'Macros do not exist at run time. Import them straight from "everycase", call them directly with their type argument, and write arms, lists and tables in place.',
    example: `import { exhaustiveList } from "everycase";
export const list = exhaustiveList;`,
  },
  "invalid-default": {
    level: "always",
    summary: "A `@default` that a macro needs is not a constant of the field's type",
    explanation:
      "A default is a literal, an enum member, or an array or object of those. It is parsed, never run. If the tag is not yours to change, pass the field.",
    example: `import { withDefaults } from "everycase";
interface Box {
  /** @default "wide" */
  width: number;
}
withDefaults<Box>();`,
  },
  "limit-exceeded": {
    level: "always",
    summary: "A list or a coverage question is too large",
    explanation:
      "A list holds at most 100,000 values, a type is followed 64 levels deep, and one coverage question has a fixed budget of steps. Split the type or the patterns.",
    example: `import { exhaustiveList } from "everycase";
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
exhaustiveList<[Digit, Digit, Digit, Digit, Digit, Digit]>();`,
  },
  "syntax-error": {
    level: "always",
    summary: "A file that everycase must read does not parse",
    explanation: "What a parser recovers from broken code is a guess, so nothing is checked or expanded from it.",
    example: `import { exhaustiveList } from "everycase";
exhaustiveList<"a" | "b">(;`,
  },
  "unexpanded-macro": {
    level: "deny",
    summary: "A bundle still imports the macros at run time",
    explanation:
      "The plugin never saw the importing file, so its macros would throw when they are reached. Usually `include` or `exclude` leaves the file out, it is of a kind that everycase does not read, or another bundler built it.",
    example: `// The plugin's \`exclude\` names this file.
import { exhaustiveList } from "everycase";
export const states = exhaustiveList<"solid" | "gas">();`,
  },
};

export const ruleCodes: readonly RuleCode[] = Object.keys(rules) as RuleCode[];
export const levels: readonly Level[] = ["allow", "warn", "deny"];

export function isRuleCode(text: string): text is RuleCode {
  return Object.hasOwn(rules, text);
}

export function isLevel(value: unknown): value is Level {
  return levels.some((level) => level === value);
}
