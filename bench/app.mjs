// A generated program: a tree of modules of about 50 lines, every tenth of which works on an imported union.
import { times } from "./workbench.mjs";

const STATES = ["solid", "liquid", "gas", "plasma", "glass"];

function moduleOf(index, count, withMacros) {
  const children = [2 * index + 1, 2 * index + 2].filter((child) => child < count);
  const helper = (step) => `
export function step${step}(item: Item, factor: number): Item {
  const total = item.values.reduce((sum, value) => sum + value * factor, ${index + step});
  if (total % 2 === 0) {
    return { ...item, values: [...item.values, total % 97] };
  }
  return { name: \`\${item.name}-${step}\`, values: item.values.map((value) => value + ${step}) };
}`;
  const hasStates = index % 10 === 0;
  const forms = withMacros
    ? [
        "exhaustiveList<State>()",
        `every<State>({ ${STATES.map((state, at) => `${state}: () => seen.push(${at})`).join(", ")} });`,
      ]
    : [JSON.stringify(STATES), STATES.map((_, at) => `seen.push(${at});`).join(" ")];
  return [
    hasStates && withMacros ? 'import { every, exhaustiveList } from "everycase";' : "",
    hasStates ? `import type { State } from "./types${(index / 10) % 20}";` : "",
    ...children.map((child) => `import { run as run${child} } from "./module${child}";`),
    "interface Item {\n  name: string;\n  values: number[];\n}",
    ...times(4, helper),
    "export function run(): number {\n  const seen: number[] = [];",
    hasStates ? `  const states: State[] = ${forms[0]};\n  ${forms[1]}\n  seen.push(states.join().length);` : "",
    '  const { values } = step3(step2(step1(step0({ name: "item", values: seen }, 1), 2), 3), 4);',
    `  return ${["values.reduce((sum, value) => sum + value, 0)", ...children.map((child) => `run${child}()`)].join(" + ")};\n}\n`,
  ].join("\n");
}

export function appFiles(count, withMacros) {
  return Object.fromEntries([
    ["src/main.ts", 'import { run } from "./module0";\nconsole.log(run());\n'],
    ...times(20, (index) => [
      `src/types${index}.ts`,
      `export type State = ${STATES.map((state) => `"${state}"`).join(" | ")};\n`,
    ]),
    ...times(count, (index) => [`src/module${index}.ts`, moduleOf(index, count, withMacros)]),
  ]);
}
