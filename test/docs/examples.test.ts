// Runs the examples of the manual. test/types type-checks them.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { bundlerHosts } from "../bundlers/hosts.ts";
import { openProject } from "../support/analysis.ts";
import { resultOf } from "../support/cases.ts";
import { examplesOf, FINDING, PAGES } from "../support/examples.ts";
import { createProject, REPOSITORY } from "../support/project.ts";

const VALUE = /^(.*); \/\/ => (.*)$/gm;

describe.each(PAGES)("%s", (page) => {
  const { files, sources, sound } = examplesOf(page);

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

  test("runs to the values that it shows", async () => {
    const recording = sound.map((name) => [name, `${files[name].replace(VALUE, "seen.push($1);")}\nexport {};`]);
    const folder = createProject({
      ...files,
      ...Object.fromEntries(recording),
      "seen.ts": "Object.assign(globalThis, { seen: [] });\ndeclare const seen: unknown[];",
      "main.ts": `import "./seen";\n${sound.map((name) => `import "./${path.parse(name).name}";`).join("\n")}\nexport default seen;`,
    });
    await bundlerHosts.esbuild(folder);
    const shown = sound.flatMap((name) => [...files[name].matchAll(VALUE)].map(([, , value]) => JSON.parse(value)));
    expect(await resultOf(path.join(folder, "out/main.mjs"))).toEqual(shown);
  });
});

test("the script that uses core prints the findings", () => {
  const printed = execFileSync(process.execPath, ["analyze.mjs"], {
    cwd: createProject(examplesOf("docs/configuration.md").files),
    encoding: "utf8",
  });
  expect(printed).toContain("error[omitted-variant]");
});

test("links lead to pages and headings that exist", () => {
  const pages = [
    "README.md",
    "CONTRIBUTING.md",
    "CHANGELOG.md",
    ...fs.readdirSync(path.join(REPOSITORY, "docs")).map((name) => `docs/${name}`),
  ];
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
