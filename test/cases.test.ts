import fs from "node:fs";
import path from "node:path";
import { type Diagnostic, formatDiagnostics, Session } from "@everycase/core";
import { build } from "esbuild";
import { describe, expect, onTestFinished, test } from "vitest";
import { type Case, readSuites, resultOf } from "./support/cases.ts";
import { createProject, linkPackages } from "./support/project.ts";

/** Each finding as its code, with the parts of its expectation that hold; so a mismatch shows which. */
function summarize(diagnostics: Diagnostic[], { findings }: Case) {
  const open = [...findings];
  return diagnostics.map(({ code, missing = [], message }) => {
    const holds = (part: string) => missing.join(" ").includes(part.replace(/^!/, "")) !== part.startsWith("!");
    const index = open.findIndex((finding) => finding.code === code && finding.parts.every(holds));
    return index < 0
      ? `${code}: ${message} ${missing.join(" | ")}`
      : [code, ...open.splice(index, 1)[0].parts].join(" ");
  });
}

async function run(session: Session) {
  const outfile = path.join(session.root, "out/main.mjs");
  const expand = ({ path: file }) => {
    const { output, text } = session.analyze({ file });
    return { contents: output?.code ?? text, loader: file.endsWith("x") ? "tsx" : "ts" };
  };
  const plugins = [{ name: "expand", setup: (builder) => builder.onLoad({ filter: /\.[cm]?tsx?$/ }, expand) }];
  await build({
    entryPoints: [path.join(session.root, "main.ts")],
    bundle: true,
    format: "esm",
    platform: "node",
    outfile,
    plugins,
    tsconfigRaw: {},
    logLevel: "silent",
  });
  return resultOf(outfile);
}

function applyFixes(diagnostics: Diagnostic[]) {
  const edits = diagnostics.flatMap(({ file, fix }) => fix?.edits.map((edit) => ({ file, ...edit })) ?? []);
  for (const { file, start, end, text } of edits.sort((a, b) => b.start - a.start)) {
    const before = fs.readFileSync(file, "utf8");
    fs.writeFileSync(file, before.slice(0, start) + text + before.slice(end));
  }
}

describe.each(readSuites())("$name", ({ cases }) => {
  for (const testCase of cases) {
    test(`${testCase.title}`, async () => {
      const root = createProject(testCase.files);
      linkPackages(root, "test", testCase.uses);
      const session = new Session({ rules: testCase.rules }, { root });
      onTestFinished(() => session.close());
      const check = () =>
        session.listFiles().flatMap((file) => session.analyze({ file, dependencies: false }).diagnostics);

      const diagnostics = check();
      expect(summarize(diagnostics, testCase).sort()).toEqual(
        testCase.findings.map(({ code, parts }) => [code, ...parts].join(" ")).sort(),
      );
      for (const text of testCase.says) expect(formatDiagnostics(diagnostics, { cwd: root })).toContain(text);

      if (testCase.fixes) applyFixes(diagnostics);
      expect(testCase.fixes ? check() : []).toEqual([]);

      const analysis =
        testCase.emits.length + testCase.lacks.length > 0 ? session.analyze({ file: "main.ts" }) : undefined;
      const code = (testCase.fixes ? analysis?.text : analysis?.output?.code)?.replace(/\s+/g, " ");
      for (const text of testCase.emits) expect(code).toContain(text);
      for (const text of testCase.lacks) expect(code).not.toContain(text);
      for (const result of testCase.results) expect(await run(session)).toEqual(result);
    });
  }
});
