import path from "node:path";
import { describeFreshness } from "../../freshness/table.ts";

const script = path.join(import.meta.dirname, "drive.mjs");

describeFreshness([
  { name: "Rsbuild dev server", watches: true, script },
  { name: "Rsbuild watch", watches: true, script },
]);
