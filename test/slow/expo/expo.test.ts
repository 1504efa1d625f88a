import fs from "node:fs";
import net from "node:net";
import path from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { IMPORTS, read, run, STATE, STATES } from "../../bundlers/support.ts";
import { NODE_24, projectWith } from "../../compilers/support.ts";
import { snippetFiles } from "../../support/docs.ts";
import { startProcess } from "../../support/process.ts";
import { type Files, REPOSITORY, writeFiles } from "../../support/project.ts";
import { fetchResult, INDEX, resultOfBundle } from "../metro/support.ts";

const EXPO = "node_modules/expo/bin/cli";
const GROWN = { "src/state.ts": STATE.replace(";", ' | "plasma";') };
const STORE = path.join(REPOSITORY, "node_modules/.pnpm");

// The packages are links into the workspace's store, of which Metro must see all that it may bundle.
const BUNDLED = fs
  .readdirSync(STORE)
  .filter((name) => /^(?:@expo\+cli|expo@|metro-runtime|@babel\+runtime)/.test(name));
// The bundle runs without a phone, and so without what sets React Native up.
const ADJUSTMENTS = `config.watchFolders = ${JSON.stringify(BUNDLED.map((name) => path.join(STORE, name)))};
config.serializer.getPolyfills = config.serializer.getModulesRunBeforeMainModule = () => [];`;
const WRAPPED = snippetFiles("docs/metro.md", "Expo")["metro.config.js"].replace(
  "module.exports",
  `${ADJUSTMENTS}\n$&`,
);
const PLAIN = WRAPPED.replace("withEverycase(config)", "config");

const babelConfig = (
  plugins: string[],
) => `const expo = require("fs").realpathSync(require.resolve("expo/package.json"));
module.exports = { plugins: ${JSON.stringify(plugins)}, presets: [require.resolve("babel-preset-expo", { paths: [expo] })] };`;

async function freePort() {
  const server = net.createServer();
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address() as net.AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

describe.each([
  ["Expo 59", "slow/expo", NODE_24],
  ["Expo 54", "slow/expo-54", process.execPath],
])("%s", (_, from, program) => {
  function project(files: Files) {
    const folder = projectWith(
      {
        ...INDEX,
        "package.json": JSON.stringify({ name: "app", main: "index.js", dependencies: { expo: "*" } }),
        "app.json": JSON.stringify({ expo: { name: "app", slug: "app", platforms: ["android"] } }),
        "src/state.ts": STATE,
        "src/main.ts": `${IMPORTS}export default exhaustiveList<State>();`,
        ".tmp/keep": "",
        ...files,
      },
      from,
    );
    const offline = { EXPO_OFFLINE: "1", EXPO_NO_TELEMETRY: "1", EXPO_NO_TYPESCRIPT_SETUP: "1", CI: "0" };
    const temporary = path.join(folder, ".tmp");
    const options = { program, env: { ...offline, TMPDIR: temporary, HOME: temporary } };
    async function exported() {
      await run(folder, [EXPO, "export", "--no-bytecode", "--max-workers", "2"], options);
      const { bundle } = JSON.parse(read(folder, "dist/metadata.json")).fileMetadata.android;
      return resultOfBundle(read(folder, `dist/${bundle}`));
    }
    return { folder, options, exported };
  }

  test("a second export has the new list", async () => {
    const { folder, exported } = project({ "metro.config.js": WRAPPED });
    expect(await exported()).toEqual(STATES);
    writeFiles(folder, GROWN);
    expect(await exported()).toEqual([...STATES, "plasma"]);
  });

  test("the Babel plugin alone passes over virtual files", async () => {
    const files = { "metro.config.js": PLAIN, "babel.config.js": babelConfig(["everycase/babel"]) };
    expect(await project(files).exported()).toEqual(STATES);
  });

  test("the dev server has the new list at the next request", async () => {
    const { folder, options } = project({
      "metro.config.js": WRAPPED,
      "babel.config.js": babelConfig(["everycase/babel"]),
    });
    const port = await freePort();
    const args = [EXPO, "start", "--port", String(port), "--max-workers", "1"];
    const { log, printed, stop } = startProcess(folder, args, options);
    onTestFinished(stop);
    await printed(/Waiting on/);
    const url = `http://localhost:${port}/index.bundle?platform=android&dev=true`;
    expect(await fetchResult(url)).toEqual(STATES);
    writeFiles(folder, GROWN);
    expect(await fetchResult(url)).toEqual([...STATES, "plasma"]);
    expect(log()).not.toContain("everycase could not");
  });
});
