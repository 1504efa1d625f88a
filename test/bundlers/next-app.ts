import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished } from "vitest";
import { type Files, writeFiles } from "../support/project.ts";
import { PATIENT, startServer } from "./server.ts";
import { IMPORTS, read, STATE } from "./support.ts";

// Outside CI, Next.js installs whatever it misses.
export const ENVIRONMENT = { NEXT_TELEMETRY_DISABLED: "1", CI: "1" };
export const AUGMENTATION = `export {};\ndeclare module "./state" { interface Sizes { tall: 1 } }`;
export const PAGE = "<p>solid,liquid,gas<b>small</b></p>";

/** Turbopack follows no link out of its root, so the project has to lie in `home`, a package of this repository. */
export function createApp(home: string, files: Files) {
  const folder = fs.mkdtempSync(path.join(home, "scratch-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 10 }));
  writeFiles(folder, {
    "package.json": JSON.stringify({ name: "app", type: "module" }),
    "tsconfig.json": JSON.stringify({
      compilerOptions: { strict: true, jsx: "react-jsx", moduleResolution: "bundler" },
    }),
    "app/state.ts": `${STATE}export interface Sizes { small: 1 }`,
    "app/layout.tsx": `export default ({ children }) => <html><body>{children}</body></html>;`,
    "app/sizes.tsx": `"use client";
      import { exhaustiveList } from "everycase";
      import type { Sizes } from "./state";
      export default () => <b>{exhaustiveList<keyof Sizes>().join()}</b>;`,
    "app/page.tsx": `${IMPORTS}import Sizes from "./sizes";
every<State>({ solid() {}, liquid() {}, gas() {} });
export default () => <p>{exhaustiveList<State>().join()}<Sizes /></p>;`,
    ...files,
  });
  const edit = (from: string, to: string) =>
    writeFiles(folder, { "app/state.ts": read(folder, "app/state.ts").replace(from, to) });
  return { folder, edit };
}

/** Starts `next dev`, and changes the types under it. */
export async function expectFreshServer({ folder, edit }: ReturnType<typeof createApp>, args: string[]) {
  const server = await startServer(folder, [...args, "--hostname", "127.0.0.1"], { env: ENVIRONMENT });
  const load = () => server.load();
  await expect.poll(load, PATIENT).toContain(PAGE);
  writeFiles(folder, { "app/tall.d.ts": AUGMENTATION });
  await expect.poll(load, PATIENT).toContain("<b>small,tall</b>");
  edit(`"gas"`, `"gas" | "plasma"`);
  await expect.poll(load, PATIENT).toContain("missing-variant");
  edit(`"solid" | "liquid" | "gas" | "plasma"`, `"gas" | "liquid" | "solid"`);
  await expect.poll(load, PATIENT).toContain("<p>gas,liquid,solid<b>");
  return server;
}
