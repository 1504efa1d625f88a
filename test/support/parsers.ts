// Holds output coverage against the truth: a parser is analysed, and it is run.
import path from "node:path";
import { compileFunction } from "node:vm";
import { transformSync } from "esbuild";
import { openProject } from "./analysis.ts";

export const VARIANTS = ["a", "b", "c", "d"];

/** Its `main.ts` exports `f(n: number)`, and has `CHECK;` in the function to check. Every file knows the type `S`. */
export type Program = Record<string, string>;

const TYPE = `type S = ${VARIANTS.map((name) => `"${name}"`).join(" | ")};`;
const CHECKS = [
  "exhaustiveReturn<{ of: S }>();",
  ...VARIANTS.map((name) => `exhaustiveReturn<{ of: S; exclude: "${name}"; ignore: S }>();`),
];

/** Another package, which changes what it is given. */
const LIBRARY = {
  "node_modules/lib/package.json": '{ "name": "lib", "types": "index.d.ts" }',
  "node_modules/lib/index.d.ts": `export function spoil(value: object): void; export function run(fn: (s: "c") => void): void;
    export function same<T>(value: T): T; export function count(list: readonly unknown[]): number;`,
};
const library = {
  spoil: (value) => (Array.isArray(value) ? value.fill("c") : Object.assign(value, { s: "c" })),
  run: (fn) => fn("c"),
  same: (value) => value,
  count: (list) => list.length,
};

/** The variants anywhere in what `f` returns, over a few calls in a row. */
async function run(program: Program) {
  const modules = new Map();
  const load = (specifier: string) => {
    if (specifier === "lib") return library;
    const name = `${path.posix.basename(specifier)}.ts`;
    if (!modules.has(name)) {
      modules.set(name, { exports: {} });
      const { code } = transformSync(program[name].replace("CHECK;", ""), {
        loader: "ts",
        format: "cjs",
        target: "es2022",
        supported: { "dynamic-import": false },
      });
      compileFunction(code, ["module", "require"])(modules.get(name), load);
    }
    return modules.get(name).exports;
  };
  for (const name of Object.keys(program)) load(name.replace(/\.ts$/, ""));
  const texts: string[] = [];
  for (const n of [0, 1, 2, 3, 4, 5, 0, 1, 2, 3]) texts.push(JSON.stringify((await load("main").f(n)) ?? null));
  return VARIANTS.filter((name) => texts.some((text) => new RegExp(`"${name}"(?!:)`).test(text)));
}

export function openPrograms(programs: Program[]) {
  const files = programs.flatMap((program, index) => [
    [`p${index}/package.json`, `{ "name": "p${index}", "type": "module" }`],
    ...Object.entries(program).map(([name, text]) => {
      const imports = text.includes("CHECK;") ? 'import { exhaustiveReturn } from "everycase";' : "export {};";
      return [`p${index}/${name}`, `${imports} ${TYPE}\n${text.replace("CHECK;", CHECKS.join(" "))}`];
    }),
  ]);
  const session = openProject({ ...LIBRARY, ...Object.fromEntries(files) });
  return async (index: number) => {
    const file = Object.keys(programs[index]).find((name) => programs[index][name].includes("CHECK;"));
    const { diagnostics } = session.analyze({ file: `p${index}/${file}`, dependencies: false });
    const having = (code: string) => diagnostics.filter((diagnostic) => diagnostic.code === code);
    const [gap] = having("missing-output");
    const missing = VARIANTS.filter((name) => gap?.missing.includes(`"${name}"`));
    return {
      returned: await run(programs[index]),
      seen: VARIANTS.filter((name) => !missing.includes(name)),
      possible: VARIANTS.filter((name) =>
        having("excluded-output").some(({ message }) => message.includes(`"${name}", which`)),
      ),
      /** It is said outright that these are not returned. */
      denied: gap?.message.includes("never") ? missing : [],
      messages: diagnostics.map(({ code, message }) => `${code}: ${message}`),
      others: diagnostics.filter(({ code }) => !code.endsWith("-output")).map(({ message }) => message),
    };
  };
}
