import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { snippetFiles, snippetsOf } from "../support/docs.ts";
import { createProject, writeFiles } from "../support/project.ts";
import { everycase, findings, read, tsc } from "./support.ts";

const PAGE = "docs/library-authors.md";

function release(version: string, heading: string) {
  const folder = createProject({
    ...snippetFiles(PAGE, heading),
    "package.json": JSON.stringify({ name: "menu", version, type: "module", exports: "./dist/index.js" }),
    "tsconfig.json": JSON.stringify({ compilerOptions: { declaration: true, rootDir: "src", outDir: "dist" } }),
  });
  expect(tsc(folder)).toMatchObject({ status: 0 });
  return folder;
}

function install(library: string, target: string) {
  for (const name of ["package.json", "dist"])
    fs.cpSync(path.join(library, name), path.join(target, name), { recursive: true });
}

const shown = (heading: string) => snippetsOf(PAGE, heading).filter(({ language }) => language === "text");

test("the guide holds, from tagging a type to releasing a variant", () => {
  const [first, second] = [release("1.0.0", "Tag what will grow"), release("1.1.0", "Add a variant")];
  const app = createProject(snippetFiles(PAGE, "What your users write"));
  install(first, path.join(app, "node_modules/menu"));
  expect(findings(app, "--deny", "omitted-variant")).toEqual([]);

  const careless = read(app, "main.ts")
    .replace(/default:\n.*/, "")
    .replace(/withDefaults<Order>\(.*\}\)/, '{ dish: "tacos", portions: 1 }');
  writeFiles(app, { "careless.ts": careless });
  expect(findings(app).map(({ code }) => code)).toEqual(["missing-fallback", "foreign-construction"]);
  writeFiles(app, { "careless.ts": null });

  install(first, path.join(second, "node_modules/.cache/published"));
  const { status, stdout } = everycase(second, "semver", "node_modules/.cache/published", ".");
  for (const { code } of shown("Check the release")) expect(stdout).toContain(code);
  expect(status).toBe(0);

  install(second, path.join(app, "node_modules/menu"));
  expect(tsc(app)).toMatchObject({ status: 0 });
  expect(findings(app)).toEqual([]);
  expect(everycase(app, "check", "--deny", "omitted-variant").stdout).toContain(shown("After the release")[0].code);
});
