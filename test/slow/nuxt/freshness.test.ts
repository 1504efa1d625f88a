import path from "node:path";
import { describeFreshness } from "../../freshness/table.ts";
import { linkPackages, writeFiles } from "../../support/project.ts";

function prepare(folder: string) {
  linkPackages(folder, "test/slow/nuxt", ["nuxt", "vue"]);
  writeFiles(folder, {
    "route.ts": `import value from "./src/main.ts";\nexport default defineEventHandler(() => value);`,
  });
}

const script = path.join(import.meta.dirname, "drive.mjs");

describeFreshness([{ name: "Nuxt dev server", watches: true, needsNode24: true, script, prepare }]);
