// The fixtures that core passes, through real builds: each host must run the same code and refuse the same faults.
import path from "node:path";
import { describe, expect, test } from "vitest";
import { bundlerHosts } from "./bundlers/hosts.ts";
import { compilerHosts } from "./compilers/hosts.ts";
import { readSuites, resultOf } from "./support/cases.ts";
import { createProject, linkPackages } from "./support/project.ts";

const { vite, rollup, webpack } = bundlerHosts;
const cases = readSuites().flatMap(({ name, cases: all }) => {
  // How a host finds a tsconfig and resolves its paths is the host's own matter.
  if (name.startsWith("projects")) return [];
  return all.filter(
    ({ results, rules }) => results.length > 0 || (name.endsWith("basics.cases") && Object.keys(rules).length === 0),
  );
});
const WARNINGS = ["unreachable-arm", "invalid-directive", "unchecked-switch", "missing-branch", "wildcard-else"];

describe.each(Object.entries({ vite, rollup, webpack, ...compilerHosts }))("%s", (_, build) => {
  for (const { title, files, uses, results, findings } of cases) {
    const errors = findings.map(({ code }) => code).filter((code) => !WARNINGS.includes(code));
    if (results.length + errors.length === 0) continue;
    test(`${title}`, async () => {
      const folder = createProject(files);
      linkPackages(folder, "test", uses);
      const outcome = await build(folder).then(
        () => resultOf(path.join(folder, "out/main.mjs")),
        (error) => (error.message.includes(`error[${errors[0]}]`) ? `refused with ${errors[0]}` : error.message),
      );
      expect(outcome).toEqual(errors.length > 0 ? `refused with ${errors[0]}` : results[0]);
    });
  }
});
