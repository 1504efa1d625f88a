import assert from "node:assert/strict";
import { minifySync } from "rolldown/utils";
import { ratio, run } from "../measure.mjs";
import { CLI, createProject } from "../workbench.mjs";

const TYPES = `export type State = "solid" | "liquid" | "gas";
export interface Pet { name: string; /** @default 42 */ age: number; /** @default [] */ tags: string[] }`;

/** With a macro, and by hand. */
const FORMS = {
  every: [
    "every<State>({ solid: () => console.log(1), liquid: (state) => console.log(state), gas: () => {} });",
    'console.log(1); console.log("liquid");',
  ],
  exhaustiveList: ["console.log(exhaustiveList<State>());", 'console.log(["solid", "liquid", "gas"]);'],
  withDefaults: [
    'console.log(withDefaults<Pet>({ name: "Rex" }));',
    'console.log({ name: "Rex", age: 42, tags: [] });',
  ],
};

export function size() {
  return Object.entries(FORMS).map(([macro, [code, byHand]]) => {
    const main = `import { ${macro} } from "everycase";\nimport type { Pet, State } from "./types";\nexport function run() { ${code} }`;
    const cwd = createProject("size", { "src/types.ts": TYPES, "src/main.ts": main });
    const { stdout } = run({
      cwd,
      args: [CLI, "expand", "src/main.ts"],
      verify: (printed) => assert.match(printed, /console\.log/),
    });
    const [own, other] = [stdout.replace(/^import type .*$/m, ""), `export function run() { ${byHand} }`].map(
      (text) => minifySync("main.js", text).code.length,
    );
    return [
      `\`${macro}\` minified, against code by hand`,
      `${own} bytes`,
      `${other} bytes`,
      ratio(own, other),
      "no larger",
    ];
  });
}
