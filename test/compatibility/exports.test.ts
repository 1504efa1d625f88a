// A program that was written against the release goes on working with the built package.
import path from "node:path";
import ts from "typescript-5";
import { describe, expect, test } from "vitest";
import { createProject, REPOSITORY } from "../support/project.ts";
import { everycase, findings, node, read } from "../tools/support.ts";
import { compile, COMPILERS, tsconfigWith } from "../types/compilers.ts";
import { DEPRECATED_TYPES, DEPRECATED_VALUES, FLAGS, RULES, SESSION_MEMBERS, TYPES, VALUES } from "./released.ts";

const LIST = 'import { exhaustiveList } from "everycase";\nexhaustiveList<"a" | "b">(["a"]);\n';

/** Runs a module in a project, and gives what it prints as JSON. */
function printedBy(code: string, files = {}) {
  const { stdout, stderr } = node(createProject({ ...files, "run.mjs": code }), ["run.mjs"]);
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

describe("each entry", () => {
  test("has its values, imported or required", () => {
    const { imported, required, files } = printedBy(`import { createRequire } from "node:module";
      const require = createRequire(import.meta.url);
      const [imported, required] = [{}, {}];
      for (const entry of ${JSON.stringify(Object.keys(VALUES))}) {
        const [module, loaded] = [await import(entry), require(entry)];
        imported[entry] = Object.keys(module).filter((name) => module[name] !== undefined);
        required[entry] = "module.exports" in module ? loaded === module.default : imported[entry].every((name) => name in loaded);
      }
      const files = [require("everycase/package.json").bin, Object.keys(require("everycase/schema.json").properties)];
      console.log(JSON.stringify({ imported, required, files }));`);
    for (const [entry, names] of Object.entries(VALUES)) {
      expect([entry, imported[entry], required[entry]]).toEqual([entry, expect.arrayContaining(names), true]);
    }
    expect(files).toEqual([{ everycase: "dist/cli.js" }, expect.arrayContaining(["rules", "overrides"])]);
  });

  test.each(COMPILERS)("declares them and its types, for tsc %s", (_, compiler) => {
    const imports = Object.entries(VALUES).map(([entry, values], index) => {
      const names = [...values.filter((name) => name !== "module.exports"), ...(TYPES[entry] ?? [])];
      return `import type { ${names.map((name) => `${name} as ${name}${index}`).join(", ")} } from "${entry}";`;
    });
    const text = `${imports.join("\n")}\nimport type { neverReleased } from "everycase/core";`;
    const options = { module: "nodenext", moduleResolution: "nodenext" };
    const folder = createProject({ ...tsconfigWith(options, ["a.mts", "b.cts"]), "a.mts": text, "b.cts": text });
    expect(compile(compiler, folder)).toEqual([
      expect.stringMatching(/^a\.mts.*neverReleased/),
      expect.stringMatching(/^b\.cts.*neverReleased/),
    ]);
  });
});

test("an editor strikes out the adapters' helpers in `everycase/core`, and nothing else", () => {
  const names = [...VALUES["everycase/core"], ...TYPES["everycase/core"]];
  const text = `import type { ${names.join(", ")} } from "everycase/core";`;
  const folder = createProject({ "a.mts": text, "b.cts": text });
  const files = ["a.mts", "b.cts"].map((name) => path.join(folder, name));
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  for (const file of files) {
    const deprecated = checker.getSymbolsInScope(program.getSourceFile(file)!, ts.SymbolFlags.Alias).filter((alias) =>
      checker
        .getAliasedSymbol(alias)
        .getJsDocTags()
        .some(({ name }) => name === "deprecated"),
    );
    expect(deprecated.map(({ name }) => name).sort()).toEqual([...DEPRECATED_VALUES, ...DEPRECATED_TYPES].sort());
  }
});

test("a session takes every option, and has its members and results", () => {
  const code = `import * as core from "everycase/core";
    const options = {
      rules: { "missing-variant": "allow" },
      overrides: [{ files: "src/a.ts", rules: { "missing-variant": "warn" } }],
      nonExhaustive: [],
      exhaustive: [],
      noDefaultComment: "^skip$",
      tsconfig: "other.json",
      include: ["src", /never/],
      exclude: /c\\.ts$/,
      check: false,
    };
    const headStart = await core.headStart(options, { root: ".", isBrief: true, file: "src/a.ts" });
    const results = [{ root: ".", manualRefresh: true }, { headStart }].map((setup) => {
      const session = new core.Session(core.validateOptions(options), setup);
      const files = session.listFiles();
      session.prefetch(files);
      const analysis = session.analyze({ file: "src/a.ts", dependencies: true, caseFixes: false, embedded: false });
      const lacking = ${JSON.stringify(SESSION_MEMBERS)}.filter((name) => session[name] === undefined);
      const { text, diagnostics, rewrites, dependencies } = analysis;
      const result = { files: files.map((file) => core.relativePath(session.root, file)), lacking, diagnostics, dependencies };
      session.close();
      return { ...result, code: analysis.output.code, isApplied: core.applyRewrites(text, rewrites, "a.ts").code === analysis.output.code };
    });
    console.log(JSON.stringify(results));`;
  const files = { "src/a.ts": LIST, "src/b.ts": LIST, "src/c.ts": LIST, "d.ts": LIST, "other.json": "{}" };
  const expected = {
    files: ["src/a.ts", "src/b.ts"],
    lacking: [],
    diagnostics: [{ code: "missing-variant", severity: "warning", line: 2, end: { line: 2 }, missing: ['"b"'] }],
    dependencies: { files: expect.any(Array), missing: expect.any(Array), directories: expect.any(Array) },
    code: expect.stringContaining('["a"]'),
    isApplied: true,
  };
  expect(printedBy(code, { ...files, "tsconfig.json": "broken" })).toMatchObject([expected, expected]);
});

test("each rule has its code and its default level, and no newer rule for source code is an error by default", () => {
  const levels = printedBy(`import { ruleCodes, rules } from "everycase/core";
    console.log(JSON.stringify(Object.fromEntries(ruleCodes.map((code) => [code, rules[code].level]))));`);
  const released = Object.fromEntries(
    Object.entries(RULES).flatMap(([level, codes]) => codes.map((code) => [code, level])),
  );
  expect(levels).toMatchObject(released);
  // A bundle that this one stops would have thrown when it ran.
  const newErrors = Object.keys(levels).filter((code) => !(code in released) && !/allow|warn/.test(levels[code]));
  expect(newErrors).toEqual(["unexpanded-macro"]);
});

test("each command has its flags, and `check` its JSON fields and exit codes", () => {
  const folder = createProject({ "main.ts": LIST });
  for (const [command, flags] of Object.entries(FLAGS)) {
    const { stdout } = everycase(folder, "help", command);
    expect(flags.filter((flag) => !stdout.includes(flag))).toEqual([]);
  }
  expect(everycase(folder, "-v").stdout.trim()).toBe(JSON.parse(read(REPOSITORY, "package.json")).version);
  expect(findings(folder, "-p", "tsconfig.json", "main.ts")).toMatchObject([
    {
      code: "missing-variant",
      severity: "error",
      file: "main.ts",
      line: 2,
      column: 1,
      message: expect.any(String),
      missing: ['"b"'],
    },
  ]);
  const statuses = ["--warn", "--deny", "--never"].map(
    (flag) => everycase(folder, "check", flag, "missing-variant").status,
  );
  expect(statuses).toEqual([0, 1, 2]);
});
