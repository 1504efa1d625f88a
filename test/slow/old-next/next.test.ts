import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { createApp, ENVIRONMENT, expectFreshServer, PAGE } from "../../bundlers/next-app.ts";
import { PATIENT, startServer } from "../../bundlers/server.ts";
import { read, run } from "../../bundlers/support.ts";
import { EXAMPLE, EXCLUDE } from "../../bundlers/unexpanded.ts";
import { REPOSITORY, writeFiles } from "../../support/project.ts";

const NEXT = "node_modules/next/dist/bin/next";

function appFor(release: string) {
  const app = createApp(import.meta.dirname, {
    "next.config.js": `import { withEverycase } from "everycase/next";
      export default withEverycase({
        ${release === "14" ? "" : `outputFileTracingRoot: ${JSON.stringify(REPOSITORY)},`}
        typescript: { ignoreBuildErrors: true },
        eslint: { ignoreDuringBuilds: true },
        experimental: { cpus: 1 },
      }, ${JSON.stringify(EXCLUDE)});`,
  });
  fs.mkdirSync(path.join(app.folder, "node_modules"));
  const installed = fs.realpathSync(path.join(import.meta.dirname, `node_modules/next-${release}`));
  fs.symlinkSync(
    path.relative(path.join(app.folder, "node_modules"), installed),
    path.join(app.folder, "node_modules/next"),
  );
  return app;
}

test.each([
  ["15.0", "--turbopack"],
  ["15.5", "--turbopack"],
  ["15.0", ""],
])(
  "Next.js %s: `next dev %s` follows the types, and refuses a file that is left out",
  async (release, flag) => {
    const app = appFor(release);
    const server = await expectFreshServer(app, [NEXT, "dev", flag].filter(Boolean));
    expect(server.log()).not.toMatch(/Invalid next\.config|not tested with/);
    writeFiles(app.folder, {
      "app/skipped/page.tsx": `${EXAMPLE.replace("export ", "")}\nexport default () => states;`,
    });
    await expect.poll(() => server.load("/skipped"), PATIENT).toContain("unexpanded-macro");
  },
  600_000,
);

test.each([
  ["15.0", ""],
  ["15.5", "--turbopack"],
])(
  "Next.js %s: `next build %s`",
  async (release, flag) => {
    const { folder } = appFor(release);
    const command = ["-c", `"$0" ${NEXT} build ${flag} 2>&1`, process.execPath];
    const log = await run(folder, command, { program: "sh", env: ENVIRONMENT });
    expect(read(folder, ".next/server/app/index.html")).toContain(PAGE);
    expect(log).not.toMatch(/Invalid next\.config|not tested with/);
  },
  600_000,
);

test("Next.js 14 serves a page, with a warning", async () => {
  const args = [NEXT, "dev", "--hostname", "127.0.0.1"];
  const { load, log } = await startServer(appFor("14").folder, args, { env: ENVIRONMENT });
  await expect.poll(() => load(), PATIENT).toContain(PAGE);
  expect(log()).toContain("everycase is not tested with Next.js 14");
}, 600_000);
