// Emits the declarations that the entries reach, once for ES modules and once for CommonJS.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { root, workspaceSource } from "./workspace.mjs";

const packages = path.join(root, "packages");
const SPECIFIER = /(?<=\bfrom "|\bimport\(")[^"]+(?=")/g;
/** TypeScript before 5.6 cannot parse this name. */
const MODULE_EXPORTS = /\w+ as "module\.exports",?/;

export function emitDeclarations(entries, dist) {
  const emitted = path.join(dist, "emitted");
  runTsc(emitted);
  const declarationOf = (source, folder) =>
    path.join(folder, path.relative(packages, source).replace(/\.ts$/, ".d.ts"));

  const reached = new Set(entries);
  for (const source of reached) {
    const text = fs.readFileSync(declarationOf(source, emitted), "utf8").replace(SPECIFIER, (specifier) => {
      const target = specifier.startsWith(".") ? path.resolve(source, "..", specifier) : workspaceSource(specifier);
      if (!target) return specifier;
      reached.add(target);
      const relative = path.relative(path.dirname(source), target).replaceAll(path.sep, "/");
      return relative.replace(/^(?!\.)/, "./").replace(/\.ts$/, ".js");
    });
    const portable = text.replace(MODULE_EXPORTS, "");
    write(declarationOf(source, path.join(dist, "types")), portable);
    const commonJs = declarationOf(source, path.join(dist, "types-cjs"));
    if (portable === text) write(commonJs, portable);
    else writeAssignedExport(commonJs, portable);
  }
  write(path.join(dist, "types-cjs/package.json"), '{ "type": "commonjs" }\n');
  fs.rmSync(emitted, { recursive: true });
}

/** `require` gives the default export itself, which also has a `default`. */
function writeAssignedExport(file, text) {
  const name = `${path.basename(file, ".d.ts")}.exports`;
  write(path.join(file, "..", `${name}.d.ts`), text);
  const types = [...text.matchAll(/^export (?:interface (\w+)|type (\w+) =|type \{([^}]*)\})/gm)].flatMap(
    ([, ...names]) => names.join("").match(/\w+(?=\s*(?:,|$))/g),
  );
  const lines = [
    `import entry = require("./${name}.js");`,
    "declare const assigned: typeof entry.default & typeof entry;",
    `declare namespace assigned {${types.map((type) => ` type ${type} = entry.${type};`).join("")} }`,
    "export = assigned;",
  ];
  write(file, `${lines.join("\n")}\n`);
}

function runTsc(outDir) {
  const tsc = fileURLToPath(new URL("bin/tsc", import.meta.resolve("typescript/package.json")));
  // With isolated declarations this needs no types, so the hosts need not be installed.
  const emit = [
    "--noEmit",
    "false",
    "--noCheck",
    "--emitDeclarationOnly",
    "--stripInternal",
    "--rootDir",
    packages,
    "--outDir",
    outDir,
  ];
  execFileSync(process.execPath, [tsc, "-p", root, ...emit], { stdio: ["ignore", 2, 2] });
}

function write(file, text) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
}
