import { build } from "esbuild";
import everycase from "everycase/esbuild";

await build({ entryPoints: ["src/main.ts"], outdir: "dist", bundle: true, format: "esm", plugins: [everycase()] });
