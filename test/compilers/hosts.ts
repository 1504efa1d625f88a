// Each host builds `folder/main.ts` into `folder/out/main.mjs`, with a source map, in this process.
// Babel and SWC compile single files, so esbuild links what they emit.
import { createRequire } from "node:module";
import { build } from "esbuild";

const require = createRequire(import.meta.url);

/** Gives JavaScript with an inline source map. */
type Compiler = (file: string) => Promise<string> | string;

async function link(folder: string, compile: Compiler) {
  const load = async ({ path: file }) => ({ contents: await compile(file), loader: "jsx" });
  await build({
    absWorkingDir: folder,
    entryPoints: ["main.ts"],
    outfile: "out/main.mjs",
    bundle: true,
    format: "esm",
    platform: "node",
    sourcemap: true,
    logLevel: "silent",
    plugins: [{ name: "compile", setup: (builder) => builder.onLoad({ filter: /\.(?:[cm]?ts|tsx)$/ }, load) }],
  });
}

export const compilerHosts: Record<string, (folder: string) => Promise<void>> = {
  async babel(folder) {
    const { transformFileSync } = await import("@babel/core");
    const presets = [[require.resolve("@babel/preset-typescript"), { allowDeclareFields: true }]];
    const options = { cwd: folder, plugins: ["everycase/babel"], presets, sourceMaps: "inline" };
    await link(folder, (file) => transformFileSync(file, options).code);
  },
  async swc(folder) {
    const { transformFile } = await import("everycase/swc");
    await link(folder, async (file) => {
      const jsc = { parser: { syntax: "typescript", tsx: file.endsWith("x") }, target: "es2022" };
      return (await transformFile(file, { cwd: folder, jsc, sourceMaps: "inline" })).code;
    });
  },
};
