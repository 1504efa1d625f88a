// `npm run bench -- [--runs N] [scenario...]` prints the table of docs/performance.md.
import os from "node:os";
import { parseArgs } from "node:util";
import { check, edit, eslint } from "./scenarios/effect.mjs";
import { openTypes } from "./scenarios/open-types.mjs";
import { react } from "./scenarios/react.mjs";
import { jest, register } from "./scenarios/runners.mjs";
import { scale } from "./scenarios/scale.mjs";
import { sdks } from "./scenarios/sdks.mjs";
import { size } from "./scenarios/size.mjs";
import { vite, viteWithoutMacros } from "./scenarios/vite.mjs";
import { installPeers } from "./workbench.mjs";

const scenarios = { vite, viteWithoutMacros, react, sdks, check, eslint, openTypes, register, jest, edit, scale, size };
const { values, positionals } = parseArgs({
  options: { runs: { type: "string", default: "9" } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !Object.hasOwn(scenarios, name));
if (unknown) throw new Error(`there is no scenario "${unknown}"; there are ${Object.keys(scenarios).join(", ")}`);

installPeers();
console.log(`${os.availableParallelism()} cores of ${os.cpus()[0].model}, ${os.type()}, Node ${process.version}\n`);
console.log("| Work | everycase | Against | Ratio | Target |\n| --- | --- | --- | --- | --- |");
for (const name of positionals.length > 0 ? positionals : Object.keys(scenarios)) {
  for (const row of await scenarios[name](Number(values.runs))) console.log(`| ${row.join(" | ")} |`);
}
