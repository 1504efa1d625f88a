// Node links every static import before it runs any code. Under an override of `typescript`, an import of its
// subpaths would thus fail before everycase could name the cause. In the bundle they are required, after the check.
import path from "node:path";
import { root } from "./workspace.mjs";

const PREFIX = "\0guarded:";
const CHECK = path.join(root, "packages/core/src/files/own-typescript.ts");

export const isGuarded = (id) => id.startsWith("typescript/") || id.startsWith(PREFIX);

export const guardTypeScript = {
  name: "guard-typescript",
  resolveId: (id) => (id.startsWith("typescript/") ? PREFIX + id : undefined),
  async load(id) {
    if (!id.startsWith(PREFIX)) return undefined;
    const specifier = id.slice(PREFIX.length);
    const names = Object.keys(await import(specifier));
    return [
      'import { createRequire } from "node:module";',
      `import { assertOwnTypeScript } from ${JSON.stringify(CHECK)};`,
      "assertOwnTypeScript();",
      `const loaded = createRequire(import.meta.url)(${JSON.stringify(specifier)});`,
      // The annotation lets the bundler drop the names that nobody uses.
      "const pick = (name) => loaded[name];",
      ...names.map((name) => `export const ${name} = /* @__PURE__ */ pick("${name}");`),
    ].join("\n");
  },
};
