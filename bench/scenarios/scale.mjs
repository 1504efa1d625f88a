// Each project has one fault, in its last variant, so that a check must get through all of it.
import assert from "node:assert/strict";
import { appFiles } from "../app.mjs";
import { mebibytes, race, ratio, seconds, watchProcesses } from "../measure.mjs";
import { CLI, createProject, times } from "../workbench.mjs";

const IMPORT = 'import { every, exhaustiveList, when } from "everycase";\n';
const names = (count) => times(count, (index) => `v${index}`);

const PROJECTS = {
  modules: [1000, (count) => ({ ...appFiles(count, true), "src/zz.ts": `${IMPORT}every<"last">({});` })],
  variants: [
    2000,
    (count) => ({
      "src/main.ts": `${IMPORT}type Name = "${names(count).join('" | "')}" | "last";
        export const all = exhaustiveList<Name>();
        every<Name>({ ${names(count)
          .map((name) => `${name}: () => {}`)
          .join(",\n")} });`,
    }),
  ],
  arms: [
    500,
    (count) => ({
      "src/main.ts": `${IMPORT}type Shape = ${[...names(count), "last"].map((name) => `{ kind: "${name}"; flag: boolean }`).join(" | ")};
        every<Shape>(${names(count)
          .map((name) => `when<{ kind: "${name}" }>(() => {})`)
          .join(",\n")});`,
    }),
  ],
};

export async function scale(runs) {
  const rows = [];
  for (const [subject, [usual, filesOf]] of Object.entries(PROJECTS)) {
    const commands = [10 * usual, usual].map((count) => ({
      cwd: createProject(`${subject}-${count}`, filesOf(count)),
      args: [CLI, "check", "--format", "json"],
      verify: (stdout) =>
        assert.match(
          JSON.parse(stdout)
            .diagnostics.map(({ missing }) => missing)
            .join(),
          /^[^,]*"last"[^,]*$/,
        ),
    }));
    const [slow, quick] = race(commands, Math.min(runs, 3));
    const [large, small] = [(await watchProcesses(commands[0])).memory, (await watchProcesses(commands[1])).memory];
    const work = `${(10 * usual).toLocaleString("en")} ${subject}, against a tenth`;
    rows.push([
      work,
      `${seconds(slow)}, ${mebibytes(large)}`,
      `${seconds(quick)}, ${mebibytes(small)}`,
      `${ratio(slow, quick)}, ${ratio(large, small)}`,
      "12x",
    ]);
  }
  return rows;
}
