// Runs the examples of the manual. `// => JSON` states a value, and `// error[code]` a finding on that line.
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { bundlerHosts } from "../bundlers/hosts.ts";
import { openProject } from "../support/analysis.ts";
import { resultOf } from "../support/cases.ts";
import { snippetsOf } from "../support/docs.ts";
import { COMPILER_OPTIONS, createProject, REPOSITORY } from "../support/project.ts";

const PAGES = ["lists", "patterns", "output-coverage", "open-types", "defaults", "configuration"].map(
  (name) => `docs/${name}.md`,
);
const FINDING = /\/\/ ((?:error|warning)\[[\w-]+\])/;
const VALUE = /^(.*); \/\/ => (.*)$/gm;

function filesOf(page: string): Record<string, string> {
  const snippets = snippetsOf(page).filter(({ language, file }) => language === "ts" || file);
  const named = snippets.map(({ file, code }, index) => [
    file?.replace(/^menu\//, "node_modules/menu/") ?? `example${index}.ts`,
    code,
  ]);
  return { ...Object.fromEntries(named), "node_modules/menu/package.json": '{ "name": "menu" }' };
}

describe.each(["README.md", ...PAGES])("%s", (page) => {
  const files = filesOf(page);
  const sources = Object.keys(files)
    .filter((name) => /^[\w.]+\.ts$/.test(name))
    .sort();
  const sound = sources.filter((name) => !FINDING.test(files[name]));

  test("has exactly the findings that it shows", () => {
    const session = openProject(files);
    const found = sources.flatMap((file) =>
      session.analyze({ file }).diagnostics.map(({ line, severity, code }) => `${file}:${line} ${severity}[${code}]`),
    );
    const shown = sources.flatMap((file) =>
      files[file]
        .split("\n")
        .flatMap((text, index) => (FINDING.test(text) ? [`${file}:${index + 1} ${FINDING.exec(text)[1]}`] : [])),
    );
    expect(found).toEqual(shown);
  });

  test("type-checks, and runs to the values that it shows", async () => {
    const recording = sound.map((name) => [name, `${files[name].replace(VALUE, "seen.push($1);")}\nexport {};`]);
    const folder = createProject({
      ...files,
      ...Object.fromEntries(recording),
      "seen.ts": "Object.assign(globalThis, { seen: [] });\ndeclare const seen: unknown[];",
      "main.ts": `import "./seen";\n${sound.map((name) => `import "./${name.slice(0, -3)}";`).join("\n")}\nexport default seen;`,
      "tsconfig.json": JSON.stringify({
        compilerOptions: { ...COMPILER_OPTIONS, moduleDetection: "legacy" },
        files: ["main.ts"],
      }),
    });
    const tsc = spawnSync(process.execPath, [path.join(REPOSITORY, "node_modules/typescript/bin/tsc"), "-p", folder], {
      encoding: "utf8",
    });
    expect(tsc.stdout).toBe("");
    await bundlerHosts.esbuild(folder);
    const shown = sound.flatMap((name) => [...files[name].matchAll(VALUE)].map(([, , value]) => JSON.parse(value)));
    expect(await resultOf(path.join(folder, "out/main.mjs"))).toEqual(shown);
  });
});

test("the script that uses core prints the findings", () => {
  const printed = execFileSync(process.execPath, ["analyze.mjs"], {
    cwd: createProject(filesOf("docs/configuration.md")),
    encoding: "utf8",
  });
  expect(printed).toContain("error[omitted-variant]");
});

test("links lead to pages and headings that exist", () => {
  const pages = ["README.md", ...fs.readdirSync(path.join(REPOSITORY, "docs")).map((name) => `docs/${name}`)];
  const read = (page: string) => fs.readFileSync(path.join(REPOSITORY, page), "utf8");
  const anchorsOf = (page: string) =>
    [...read(page).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!http)([^)#\s]*)(?:#([^)]+))?\)/g)].flatMap(([link, file, anchor]) => {
      const target = file ? path.join(path.dirname(page), file) : page;
      return fs.existsSync(path.join(REPOSITORY, target)) && (!anchor || anchorsOf(target).includes(anchor))
        ? []
        : [`${page}: ${link}`];
    }),
  );
  expect(broken).toEqual([]);
});
