import fs from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";
import { createServer } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { writeFiles } from "../support/project.ts";
import { copyExample } from "./example.ts";
import { read } from "./support.ts";

const executablePath = (process.env.PATH ?? "")
  .split(path.delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => path.join(folder, name)))
  .find((file) => fs.existsSync(file));

if (!executablePath) process.stderr.write("Chromium is not on the PATH, so the browser test is skipped.\n");

const PATIENT = { timeout: 60_000 };

test.runIf(executablePath)("the Vite example's page follows its type-only file", async () => {
  const root = copyExample("vite");
  const edit = (from: string, to: string) =>
    writeFiles(root, { "src/matter.ts": read(root, "src/matter.ts").replace(from, to) });
  const server = await createServer({ root, logLevel: "silent", server: { host: "127.0.0.1", port: 0 } });
  onTestFinished(() => server.close());
  await server.listen();
  const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  onTestFinished(() => browser.close());

  const page = await browser.newPage();
  // A reload may come between any two calls.
  const textsOf = (selector: string) => () => page.locator(selector).allTextContents().catch(String);
  const metals = textsOf("#metals li");
  const overlay = textsOf("vite-error-overlay .message-body");
  const connection = () => page.waitForEvent("console", (message) => message.text() === "[vite] connected.");
  const after = (action: () => unknown) => Promise.all([connection(), action()]);

  await after(() => page.goto(server.resolvedUrls.local[0]));
  await expect.poll(metals, PATIENT).toEqual(["iron", "copper", "gold"]);

  await after(() => edit(`"gold"`, `"gold" | "tin"`));
  await expect.poll(metals, PATIENT).toEqual(["iron", "copper", "gold", "tin"]);

  const MISSING = [expect.stringMatching(/missing-variant.*"plasma"[^]*main\.ts:12:1/)];
  await after(() => edit(`"gas";`, `"gas" | "plasma";`));
  await expect.poll(overlay, PATIENT).toEqual(MISSING);
  if (process.env.SHOT) await page.screenshot({ path: process.env.SHOT });

  edit(`"gas" | "plasma";`, `"gas";`);
  await expect.poll(metals, PATIENT).toHaveLength(4);
  expect(await overlay()).toEqual([]);

  // The same for a module that has never loaded.
  await page.goto("about:blank");
  edit(`"gas";`, `"gas" | "plasma";`);
  await server.restart();
  await after(() => page.goto(server.resolvedUrls.local[0]));
  await expect.poll(overlay, PATIENT).toEqual(MISSING);
  edit(`"gas" | "plasma";`, `"gas";`);
  await expect.poll(metals, PATIENT).toHaveLength(4);
});
