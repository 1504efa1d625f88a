// Edits a type again and again in one process, and prints the median milliseconds from the save to the new answer.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { API } from "typescript/sync";
import { Session } from "../../dist/core.js";
import { median } from "../measure.mjs";

const [probe, edited] = ["src/probe.ts", "src/tag.ts"].map((file) => path.resolve(file));

const tools = {
  everycase() {
    const session = new Session();
    return () => session.analyze({ file: probe }).output.code;
  },
  checker() {
    const api = new API();
    const position = fs.readFileSync(probe, "utf8").lastIndexOf("Tag");
    let snapshot = api.createSnapshot({ openFiles: [probe] });
    return () => {
      const previous = snapshot;
      snapshot = previous.update({ fileNotifications: { changed: [edited] }, ensurePrograms: true });
      previous.dispose();
      const { checker } = snapshot.getDefaultProjectForFile(probe);
      return JSON.stringify(
        checker
          .getTypeAtPosition(probe, position)
          .getTypes()
          .map(({ value }) => value),
      );
    };
  },
};

const answer = tools[process.argv[2]]();
const durations = [];
for (let round = 0; round < 40; round++) {
  fs.writeFileSync(
    edited,
    `import type { AST } from "./SchemaAST.js";\nexport type Tag = AST["_tag"] | "edit${round}";\n`,
  );
  // A host hears of a save a moment later.
  await pause(25);
  const started = performance.now();
  assert(answer().includes(`"edit${round}"`));
  durations.push(performance.now() - started);
}
console.log(median(durations));
