import fs from "node:fs";
import path from "node:path";
import { createProject, linkPackages, REPOSITORY } from "../support/project.ts";
import { read } from "./support.ts";

/** A copy that a test may edit, with the packages that the example declares. */
export function copyExample(name: string) {
  const source = path.join(REPOSITORY, "examples", name);
  const folder = createProject({});
  fs.cpSync(source, folder, {
    recursive: true,
    filter: (file) => !/^(?:node_modules|dist)$/.test(path.basename(file)),
  });
  const packages = Object.keys(JSON.parse(read(folder, "package.json")).devDependencies);
  linkPackages(folder, `examples/${name}`, [".bin", ...packages.filter((other) => other !== "everycase")]);
  return folder;
}
