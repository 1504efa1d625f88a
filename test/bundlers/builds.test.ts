import fs from "node:fs";
import path from "node:path";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { describe, expect, test } from "vitest";
import { createProject } from "../support/project.ts";
import { builders } from "./hosts.ts";
import { failureOf, IMPORTS, LISTING, MISSING_ARM, read, resultOf, STACK_FRAME, STATE, STATES } from "./support.ts";

const PARTIAL_SWITCH = {
  "state.ts": STATE,
  "main.ts": `import type { State } from "./state";
export default function melt(state: State) {
  switch (state) { case "solid": return 1; }
}`,
};

describe.each(Object.entries(builders))("%s", (host, build) => {
  test("expands macros, keeps comments and leaves no trace", async () => {
    const folder = createProject({
      "state.ts": STATE,
      "main.ts": `${IMPORTS}const log: string[] = [];
every<State>({
  /*! before an arm */
  solid: () => { log.push("freeze"); },
  liquid: (state) => {
    /*! inside an arm */
    log.push(state);
  },
  gas() {},
});
export default [log, exhaustiveList<State>()];`,
    });
    expect(await build(folder)).toEqual([]);
    expect(await resultOf(folder)).toEqual([["freeze", "liquid"], STATES]);
    const output = read(folder, "out/main.mjs");
    expect(output).toContain("before an arm");
    expect(output).toContain("inside an arm");
    expect(output).not.toMatch(/"everycase"|every\(|exhaustiveList|run time/);
  });

  test.each([
    ["a clean file", "", "\n", "everycase-"],
    ["CRLF and a byte-order mark in an odd folder", "\uFEFF", "\r\n", "été [1] (100%) "],
  ])("maps a throw in an arm to its place: %s", async (_, start, lineEnd, prefix) => {
    const text = `${start}${IMPORTS}let stack;
try {
  every<State>({
    solid: () => {},
    liquid: () => { String("🧊"); throw new Error("spilt"); },
    gas: () => {},
  });
} catch (error) { stack = (error as Error).stack; }
export default stack;`.replaceAll("\n", lineEnd);
    const folder = createProject({ "state.ts": STATE, "main.ts": text }, prefix);
    await build(folder);
    const [, line, column] = /main\.mjs:(\d+):(\d+)/.exec(await resultOf(folder));
    const map = new TraceMap(read(folder, "out/main.mjs.map"));
    expect(originalPositionFor(map, { line: Number(line), column: column - 1 })).toMatchObject({
      source: expect.stringMatching(/\/main\.ts$/),
      line: 7,
      column: text.split("\n")[6].indexOf("new Error"),
    });
  });

  test("fails with the whole diagnostic and no stack trace", async () => {
    const message = await failureOf(build(createProject(MISSING_ARM)));
    expect(message).toMatch(/error\[missing-variant\].*"gas"/);
    expect(message).toMatch(/--> .*main\.ts:4:3/);
    expect(message).toContain("4 |   every<State>({");
    expect(message).toMatch(/note: .*state\.ts:1:/);
    expect(message).not.toMatch(STACK_FRAME);
  });

  test("reports every error of a file", async () => {
    const main = `${MISSING_ARM["main.ts"]}exhaustiveList<string>();`;
    const message = await failureOf(build(createProject({ ...MISSING_ARM, "main.ts": main })));
    expect(message).toMatch(/missing-variant[^]*not-enumerable/);
  });

  test("checks files without macros, as its options say", async () => {
    const folder = createProject(PARTIAL_SWITCH);
    const warnings = await build(folder, { options: { rules: { "missing-case": "warn" } } });
    expect(warnings).toEqual([expect.stringMatching(/warning\[missing-case\][^]*main\.ts:3:11/)]);
    expect(warnings[0]).not.toMatch(STACK_FRAME);

    const rules = { "missing-case": "deny" };
    expect(await failureOf(build(folder, { options: { rules } }))).toContain("error[missing-case]");
    expect(await build(folder, { options: { rules, check: false } })).toEqual([]);
    expect(await build(folder, { options: { rules, exclude: /main\.ts$/ } })).toEqual([]);
  });

  test("refuses an unknown option", async () => {
    const message = await failureOf(build(createProject(LISTING), { options: { chek: false } }));
    expect(message).toMatch(/unknown option `chek`[^]*check/);
    expect(message).not.toMatch(STACK_FRAME);
  });

  test("names a broken config", async () => {
    const message = await failureOf(build(createProject({ ...LISTING, "everycase.config.json": `{ "rules": 1 }` })));
    expect(message).toMatch(/everycase\.config\.json:1:/);
    expect(message).not.toMatch(STACK_FRAME);
  });

  test("handles every kind of TypeScript file, wherever it is", async () => {
    const listing = (from: string) => LISTING["main.ts"].replace("./state", from);
    const folder = createProject({
      "state.ts": STATE,
      "view.tsx": listing("./state"),
      "module.mts": listing("./state"),
      "script.ts": `#!/usr/bin/env node\n${listing("./state")}`,
      "real/linked.ts": listing("../state"),
      "node_modules/shipped/package.json": JSON.stringify({ name: "shipped", type: "module", exports: "./index.ts" }),
      "node_modules/shipped/index.ts": listing("./state"),
      "node_modules/shipped/state.ts": STATE,
      "main.ts": `import view from "./view.tsx";
import module from "./module.mts";
import script from "./script.ts";
import linked from "./deep/link/linked.ts";
import shipped from "shipped";
export default [view, module, script, linked, shipped];`,
    });
    fs.mkdirSync(path.join(folder, "deep"));
    fs.symlinkSync(path.join(folder, "real"), path.join(folder, "deep/link"), "junction");
    // Rollup's root is the working folder, whose tsconfig would speak for the installed package.
    await build(folder, { options: host === "rollup" ? { tsconfig: path.join(folder, "tsconfig.json") } : {} });
    expect(await resultOf(folder)).toEqual(Array(5).fill(STATES));
  });

  // Rollup and Rolldown have no meaning for a query unless a plugin gives it one.
  test.runIf(!host.startsWith("roll"))("expands a module whose id has a query", async () => {
    const main = `export { default } from "./list.ts?v=1";`;
    const folder = createProject({ "state.ts": STATE, "list.ts": LISTING["main.ts"], "main.ts": main });
    await build(folder);
    expect(await resultOf(folder)).toEqual(STATES);
  });

  test.runIf(["vite", "webpack", "rspack"].includes(host))("leaves the text of a `?raw` import alone", async () => {
    const main = `export { default } from "./list.ts?raw";`;
    const folder = createProject({ "state.ts": STATE, "list.ts": MISSING_ARM["main.ts"], "main.ts": main });
    await build(folder);
    expect(await resultOf(folder)).toBe(MISSING_ARM["main.ts"]);
  });
});
