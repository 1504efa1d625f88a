import fs from "node:fs";
import { createRequire } from "node:module";
import { ancestorsOf, childOf, parentOf } from "@everycase/core/files/paths.ts";
import { checkPeer } from "@everycase/host-support";
import { classicCompiler } from "./classic.ts";
import type { Compiler } from "./compilation.ts";
import { compileNatively } from "./native.ts";

/** TypeScript 7 cannot write all that 5 and 6 can, nor does it find the same errors. So a project that has one of those keeps it. */
export function compilerFor(tsconfig: string): Compiler {
  const manifest = ancestorsOf(parentOf(tsconfig))
    .map((folder) => childOf(folder, "node_modules/typescript/package.json"))
    .find((file) => fs.existsSync(file));
  if (!manifest) return compileNatively;
  const require = createRequire(manifest);
  const { version } = require(manifest) as { version: string };
  if (parseInt(version) >= 7) return compileNatively;
  checkPeer("typescript", version);
  return classicCompiler(require(parentOf(manifest)));
}
