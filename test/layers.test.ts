// The linter holds the direction of imports. Its rules are tried here on imports that the code does not have.
import path from "node:path";
import { expect, test } from "vitest";
import { createProject, REPOSITORY } from "./support/project.ts";
import { node, read } from "./tools/support.ts";

/** For a folder of `packages/`: what it may import, and what it may not. */
const IMPORTS: Record<string, [string[], string[]]> = {
  "core/src": [["./checks/a.ts"], ["@everycase/semver"]],
  "core/src/files": [
    ["./a.ts", "../diagnostics/error.ts"],
    ["../graph/a.ts", "../diagnostics/format.ts", "typescript/ast"],
  ],
  "core/src/graph": [
    ["../cache/a.ts", "../files/a.ts"],
    ["../frontend/plan.ts", "../checker/a.ts", "../session/a.ts"],
  ],
  "core/src/cache": [["../graph/a.ts"], ["../frontend/lower/a.ts", "../pipeline.ts"]],
  "core/src/checker": [
    ["typescript/sync", "../components/names.ts"],
    ["../catalogue.ts", "../frontend/plan.ts"],
  ],
  "core/src/frontend": [
    ["./lower/a.ts", "../checker/a.ts"],
    ["../resolve/a.ts", "../checks/a.ts"],
  ],
  "core/src/frontend/lower": [
    ["../types/a.ts", "../../ast/a.ts"],
    ["../../expand/a.ts", "../../resolve/a.ts"],
  ],
  "core/src/coverage": [["../spaces/a.ts"], ["../ast/a.ts"]],
  "core/src/resolve": [["../coverage/a.ts"], ["../checks/a.ts", "../expand/a.ts"]],
  "core/src/checks": [
    ["../resolve/a.ts"],
    ["../expand/a.ts", "../frontend/types/a.ts", "../checker/a.ts", "typescript/sync"],
  ],
  "core/src/expand": [["../rewrite/a.ts"], ["../checks/a.ts", "../frontend/plan.ts", "../checker/a.ts"]],
  "core/src/session": [["../pipeline.ts", "../cache/a.ts"], ["@everycase/cli"]],
  "core/src/unlisted": [["./a.ts"], ["../files/a.ts"]],
  "macros/src": [["./a.ts"], ["@everycase/core"]],
  "semver/src/read": [["@everycase/core/files/a.ts"], ["@everycase/cli", "@everycase/host-support"]],
  "unplugin/src": [
    ["@everycase/core/settings"],
    ["@everycase/semver", "@everycase/babel-plugin", "../../core/src/a.ts"],
  ],
  "cli/src": [["@everycase/semver", "@everycase/build"], ["@everycase/unplugin"]],
};

test("an import against the flow of data is refused, and no other", () => {
  const files = Object.entries(IMPORTS).map(([folder, specifiers]) => [
    `packages/${folder}/tried.ts`,
    specifiers
      .flat()
      .map((specifier) => `export type * from "${specifier}";\n`)
      .join(""),
  ]);
  const folder = createProject({ ...Object.fromEntries(files), ".oxlintrc.json": read(REPOSITORY, ".oxlintrc.json") });
  const { stdout } = node(folder, [
    path.join(REPOSITORY, "node_modules/oxlint/bin/oxlint"),
    "--format",
    "unix",
    "packages",
  ]);
  const refused = [...stdout.matchAll(/^packages\/(.*)\/tried\.ts:\S+ '(.*?)' import is restricted/gm)];
  expect(refused.map(([, from, specifier]) => `${from} ${specifier}`).sort()).toEqual(
    Object.entries(IMPORTS)
      .flatMap(([from, [, wrong]]) => wrong.map((specifier) => `${from} ${specifier}`))
      .sort(),
  );
});
