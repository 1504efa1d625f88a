// Metro, for the table in test/freshness. The project has the release under test as `metro`.
import fs from "node:fs";
import { setTimeout as delay } from "node:timers/promises";
import { drive, fail, succeed } from "../../freshness/drivers.mjs";
import { build, serve } from "./metro.cjs";
import { resultOfBundle } from "./support.ts";

/** The server builds only when it is asked, and says how many modules differ from the last bundle. */
async function poll() {
  const url = `http://127.0.0.1:${await serve()}/index.bundle?platform=ios`;
  for (let last; ; await delay(100)) {
    const response = await fetch(url);
    const text = await response.text();
    const hasBuilt = Number(response.headers.get("x-metro-files-changed-count")) > 0;
    if (hasBuilt || text !== last) await (response.ok ? succeed(resultOfBundle(text)) : fail(text));
    last = text;
  }
}

await drive({
  "Metro dev server": poll,
  "Metro 0.81 dev server": poll,
  "Metro cache": () => build().then(() => succeed(resultOfBundle(fs.readFileSync("out.js", "utf8"))), fail),
});
