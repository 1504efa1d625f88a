// One project holds all the scenarios. `src/main.ts` exports what each has made, under the scenario's key.
import fs from "node:fs";
import path from "node:path";
import { COMPILER_OPTIONS, type Files, writeFiles } from "../support/project.ts";

export interface Step {
  edit: Files | ((folder: string) => void);
  /** What the scenario's module exports next, or the text of the error. */
  gives: unknown[] | RegExp;
}

export interface Scenario {
  name: string;
  key: string;
  files: Files;
  steps: Step[];
  /** Nothing in it could go wrong in a cache, which holds neither errors nor deleted modules. */
  needsWatcher?: boolean;
}

const listOf = (type: string, from: string) => `import { exhaustiveList } from "everycase";
import type { ${type.replace("keyof ", "")} } from "${from}";
export default exhaustiveList<${type}>();
`;
const union = (...names: string[]) => `export type T = ${names.map((name) => `"${name}"`).join(" | ")};\n`;
const REGISTRY = "export interface Registry { a: 1 }\n";
const augment = (module: string, key = "b") =>
  `export {};\ndeclare module "${module}" { interface Registry { ${key}: 1 } }\n`;
const base = (target: string) =>
  JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, paths: { "@mapped": [`./src/mapped/${target}.ts`] } } });
const TSCONFIG = JSON.stringify({ extends: "./tsconfig.base.json", include: ["src"] });
const release = (folder: string, version: string, types: string) => ({
  [`${folder}/package.json`]: JSON.stringify({ name: path.basename(folder), version, types: "index.d.ts" }),
  [`${folder}/index.d.ts`]: types,
});
const SWITCH = `import type { T } from "./type";
export function isA(value: T) {
  switch (value) { case "a": return true; }
  return false;
}
export default ["built"];
`;

/** Installs a package as pnpm does: into a folder of its own, with a link to it. */
export function linkRelease(folder: string, version: string, ...variants: string[]) {
  const home = `node_modules/.store/${version}/node_modules/linked`;
  const link = path.join(folder, "node_modules/linked");
  writeFiles(folder, release(home, version, union(...variants)));
  fs.rmSync(link, { force: true });
  fs.symlinkSync(path.join(folder, home), link, "junction");
}

export const SCENARIOS: Scenario[] = [
  {
    name: "a type several type-only imports away",
    key: "far",
    files: {
      "src/far/use.ts": listOf("T", "./one"),
      "src/far/one.ts": `import type { T as U } from "./two";\nexport type T = U;`,
      "src/far/two.ts": `export type { T } from "./three";`,
      "src/far/three.ts": union("a"),
    },
    steps: [{ edit: { "src/far/three.ts": union("a", "b") }, gives: ["a", "b"] }],
  },
  {
    name: "a barrel that points elsewhere",
    key: "barrel",
    files: {
      "src/barrel/use.ts": listOf("T", "./index"),
      "src/barrel/index.ts": `export * from "./old";`,
      "src/barrel/old.ts": union("a"),
      "src/barrel/new.ts": union("b"),
    },
    steps: [
      { edit: { "src/barrel/index.ts": `export * from "./new";` }, gives: ["b"] },
      { edit: { "src/barrel/new.ts": union("b", "c") }, gives: ["b", "c"] },
    ],
  },
  {
    name: "an augmentation that is added and deleted",
    key: "added",
    files: { "src/added/use.ts": listOf("keyof Registry", "./registry"), "src/added/registry.ts": REGISTRY },
    steps: [
      { edit: { "src/plugins/b.ts": augment("../added/registry") }, gives: ["a", "b"] },
      { edit: { "src/plugins/b.ts": null }, gives: ["a"] },
    ],
  },
  {
    name: "an unrelated file that becomes an augmentation",
    key: "turned",
    files: {
      "src/turned/use.ts": listOf("keyof Registry", "./registry"),
      "src/turned/registry.ts": REGISTRY,
      "src/turned/unrelated.ts": "export {};",
    },
    steps: [{ edit: { "src/turned/unrelated.ts": augment("./registry") }, gives: ["a", "b"] }],
  },
  {
    name: "a change in the config that the tsconfig extends",
    key: "mapped",
    files: {
      "tsconfig.json": TSCONFIG,
      "tsconfig.base.json": base("old"),
      "src/mapped/use.ts": listOf("T", "@mapped"),
      "src/mapped/old.ts": union("a"),
      "src/mapped/new.ts": union("b"),
    },
    steps: [{ edit: { "tsconfig.base.json": base("new") }, gives: ["b"] }],
  },
  {
    name: "a tsconfig that breaks and is mended",
    key: "broken",
    needsWatcher: true,
    files: { "src/broken/use.ts": listOf("T", "./type"), "src/broken/type.ts": union("a") },
    steps: [
      {
        edit: { "tsconfig.json": TSCONFIG.replace("{", `{"compilerOptions":{"strct":true},`) },
        gives: /the tsconfig is broken/,
      },
      { edit: { "tsconfig.json": TSCONFIG }, gives: ["a"] },
    ],
  },
  {
    name: "an everycase.config.json that is added and changed",
    key: "config",
    files: { "src/config/use.ts": SWITCH, "src/config/type.ts": union("a", "b") },
    steps: [
      { edit: { "everycase.config.json": `{ "rules": { "missing-case": "deny" } }` }, gives: /missing-case/ },
      { edit: { "everycase.config.json": `{ "rules": {} }` }, gives: ["built"] },
    ],
  },
  {
    name: "the project's first tag",
    key: "tag",
    files: { "src/tag/use.ts": SWITCH, "src/tag/type.ts": union("a", "c") },
    steps: [
      { edit: { "src/tag/type.ts": `/** @exhaustive */\n${union("a", "c")}` }, gives: /missing-case/ },
      { edit: { "src/tag/type.ts": union("a", "c") }, gives: ["built"] },
    ],
  },
  {
    name: "a dependency that is upgraded in place",
    key: "upgraded",
    files: { "src/upgraded/use.ts": listOf("T", "sdk"), ...release("node_modules/sdk", "1.0.0", union("a")) },
    steps: [{ edit: release("node_modules/sdk", "1.1.0", union("a", "b")), gives: ["a", "b"] }],
  },
  {
    name: "a dependency that is upgraded by moving its link, as pnpm does",
    key: "relinked",
    files: { "src/relinked/use.ts": listOf("T", "linked") },
    steps: [{ edit: (folder) => linkRelease(folder, "2.0.0", "b"), gives: ["b"] }],
  },
  {
    name: "a missing arm that is mended in the type's file",
    key: "arm",
    files: {
      "src/arm/use.ts": `import { every } from "everycase";
import type { T } from "./type";
export default every<T>({ a: () => 1 });`,
      "src/arm/type.ts": union("a"),
    },
    steps: [
      { edit: { "src/arm/type.ts": union("a", "b") }, gives: /missing-variant/ },
      { edit: { "src/arm/type.ts": union("a") }, gives: [1] },
    ],
  },
  {
    name: "a type's file that is deleted and comes back",
    key: "gone",
    needsWatcher: true,
    files: { "src/gone/use.ts": listOf("T", "./type"), "src/gone/type.ts": union("a") },
    steps: [
      { edit: { "src/gone/type.ts": null }, gives: /unresolved-type/ },
      { edit: { "src/gone/type.ts": union("b") }, gives: ["b"] },
    ],
  },
  {
    name: "a module that is deleted together with its type",
    key: "dropped",
    needsWatcher: true,
    files: {
      "src/dropped/use.ts": `export { default } from "./old/list.ts";`,
      "src/dropped/old/list.ts": listOf("T", "./type"),
      "src/dropped/old/type.ts": union("a"),
    },
    steps: [{ edit: { "src/dropped/use.ts": "export default [];", "src/dropped/old": null }, gives: [] }],
  },
  // Last, since some hosts stop caching once the top folder is part of the program.
  {
    name: "a wider `include`, and an augmentation that is added in the top folder",
    key: "top",
    files: {
      "src/top/use.ts": listOf("keyof Registry", "./registry"),
      "src/top/registry.ts": REGISTRY,
      "ambient/b.d.ts": augment("../src/top/registry"),
    },
    steps: [
      { edit: { "tsconfig.json": TSCONFIG.replace(`"src"`, `"."`) }, gives: ["a", "b"] },
      { edit: { "c.d.ts": augment("./src/top/registry", "c") }, gives: ["a", "b", "c"] },
    ],
  },
];

const keys = SCENARIOS.map(({ key }) => key);

export const PROJECT: Files = Object.assign(
  {
    "src/plugins/a.ts": "export {};",
    "src/main.ts": `${keys.map((key) => `import ${key} from "./${key}/use.ts";\n`).join("")}export default { ${keys} };`,
  },
  ...SCENARIOS.map(({ files }) => files),
);
