// A small union, in a project of which another file imports five large SDKs.
import assert from "node:assert/strict";
import { race, row } from "../measure.mjs";
import { CLI, createProject } from "../workbench.mjs";

const SDKS = ["@aws-sdk/client-s3", "@aws-sdk/client-dynamodb", "@octokit/rest", "openai", "stripe"];
const HEAD = 'import { exhaustiveList } from "everycase";\nimport type { State } from "./state";\n';
const FILES = {
  "src/state.ts": 'export type State = "solid" | "liquid" | "gas";\n',
  "src/list.ts": `${HEAD}export const states = exhaustiveList<State>();\n`,
  "src/logic.ts": `${HEAD}export const parse = (text: string) => exhaustiveList<State>().find((state) => state === text);\n`,
};

export function sdks(runs) {
  const clients = SDKS.map((name, index) => `export * as sdk${index} from "${name}";\n`).join("");
  const projects = [createProject("sdks", { ...FILES, "src/clients.ts": clients }), createProject("no-sdks", FILES)];
  const expand = (file) =>
    projects.map((cwd) => ({
      cwd,
      args: [CLI, "expand", file],
      verify: (stdout) => assert.match(stdout, /\["solid", "liquid", "gas"\]/),
    }));
  return [
    row("`expand` of a list beside five SDKs, cold, against none", ...race(expand("src/list.ts"), runs), "1.3x"),
    row("The same in a file with functions", ...race(expand("src/logic.ts"), runs)),
  ];
}
