// What Babel and SWC have in common.
import path from "node:path";
import { transformFileSync } from "@babel/core";
import * as swc from "everycase/swc";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { LISTING, MISSING_ARM, read, resultOf, run, STACK_FRAME, STATE, STATES } from "../bundlers/support.ts";
import { type Files, writeFiles } from "../support/project.ts";
import { compilerHosts } from "./hosts.ts";
import { PARTIAL_SWITCH, projectWith, THROW_PLACE, THROWING } from "./support.ts";

const compilers = {
  babel: (cwd: string, options = {}) =>
    transformFileSync(path.join(cwd, "main.ts"), {
      cwd,
      plugins: [["everycase/babel", options]],
      presets: ["@babel/preset-typescript"],
      sourceMaps: "inline",
    }).code,
  swc: (cwd: string, everycase = {}) =>
    swc.transformFileSync(path.join(cwd, "main.ts"), {
      cwd,
      everycase,
      jsc: { target: "es2022" },
      sourceMaps: "inline",
    }).code,
};

describe.each(Object.entries(compilers))("%s", (host, compile) => {
  function errorOf(files: Files, options?: object) {
    const folder = projectWith(files);
    let failure;
    try {
      compile(folder, options);
    } catch (error) {
      failure = error;
    }
    expect(failure?.stack).toEqual(expect.not.stringMatching(STACK_FRAME));
    return failure.message;
  }

  test("builds a program of several files, and leaves no trace", async () => {
    const folder = projectWith({
      "state.ts": STATE,
      "list.tsx": LISTING["main.ts"],
      "main.ts": `export { default } from "./list.tsx";`,
    });
    await compilerHosts[host](folder);
    expect(await resultOf(folder)).toEqual(STATES);
    expect(read(folder, "out/main.mjs")).not.toMatch(/everycase|exhaustiveList/);
  });

  test("keeps comments, and those that tools read stay in place", () => {
    const code = compile(
      projectWith({
        "main.ts": `#!/usr/bin/env node
          /** @license MIT */
          import { every } from "everycase";
          export const made = /*#__PURE__*/ String(1);
          // before the macro
          every<boolean>({
            // before an arm
            true: () => {
              // inside an arm
              console.log(/*#__PURE__*/ Number(2));
            },
            false: () => console.log(3), // after an arm
          });`,
      }),
    );
    expect(code).toMatch(/^#!\/usr\/bin\/env node\n\s*\/\*\* @license MIT \*\//);
    expect(code).toMatch(
      /PURE__\*\/ ?String[^]*before the macro[^]*before an arm[^]*inside an arm[^]*PURE__\*\/ ?Number[^]*after an arm/,
    );
  });

  test.each([
    ["a clean file", THROWING, undefined],
    ["CRLF and a byte-order mark in an odd folder", `\uFEFF${THROWING.replaceAll("\n", "\r\n")}`, "été [1] (a) "],
    ["a hashbang", `#!/usr/bin/env node\n${THROWING.replace("\n", "")}`, undefined],
  ])("maps a throw in an arm to its place: %s", async (_, text, prefix) => {
    const folder = projectWith({ "state.ts": STATE, "main.ts": text }, "compilers", prefix);
    writeFiles(folder, { "main.js": compile(folder) });
    const [, frame] = (await run(folder, ["--enable-source-maps", "main.js"])).split("\n");
    expect(frame).toContain(path.join(folder, THROW_PLACE));
  });

  test("follows an edit to a type within one process", () => {
    const folder = projectWith(LISTING);
    expect(compile(folder)).not.toContain("plasma");
    writeFiles(folder, { "state.ts": STATE.replace(";", ' | "plasma";') });
    expect(compile(folder)).toContain("plasma");
  });

  test("fails with every error of a file, each with its place", () => {
    const message = errorOf({ ...MISSING_ARM, "main.ts": `${MISSING_ARM["main.ts"]}exhaustiveList<string>();` });
    expect(message).toMatch(/error\[missing-variant\].*"gas"\n.*main\.ts:4:3\n4 \| {3}every<State>/);
    expect(message).toMatch(/note: .*state\.ts:1:[^]*error\[not-enumerable\].*\n.*main\.ts:5:/);
  });

  test("names what is wrong with the set-up", () => {
    expect(errorOf(LISTING, { chek: false })).toMatch(/unknown option `chek`[^]*check/);
    expect(errorOf({ ...LISTING, "tsconfig.json": "{ nonsense" })).toMatch(/tsconfig is broken[^]*tsconfig\.json:1:/);
  });

  test("checks files without macros, as its options say", () => {
    const files = { "state.ts": STATE, "main.ts": PARTIAL_SWITCH };
    const rules = { "missing-case": "deny" };
    expect(errorOf(files, { rules })).toContain("error[missing-case]");

    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const folder = projectWith(files);
    for (const options of [{}, { rules, check: false }, { rules: { "missing-case": "warn" } }]) {
      expect(compile(folder, options)).toContain("function melt(state)");
    }
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/^warning\[missing-case\].*\n.*main\.ts:3:11/)]]);
  });
});
