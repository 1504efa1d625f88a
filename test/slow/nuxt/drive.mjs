// The half of `nuxt dev` that Nitro bundles, for the table in test/freshness. The other half is Vite's dev server.
import path from "node:path";
import { drive, fail, root, succeed } from "../../freshness/drivers.mjs";

async function devServer() {
  const { build, loadNuxt } = await import("nuxt");
  const overrides = {
    dev: true,
    modules: ["everycase/nuxt"],
    devtools: { enabled: false },
    telemetry: false,
    serverHandlers: [{ route: "/value", handler: path.join(root, "route.ts") }],
    vite: { server: { ws: false } },
  };
  const nuxt = await loadNuxt({ cwd: root, ready: false, overrides });
  let listening;
  let builds = 0;
  async function load() {
    const own = builds;
    const { url } = await (listening ??= nuxt.server.listen(0, { hostname: "127.0.0.1", showURL: false }));
    const response = await fetch(new URL("value", url));
    // Nitro gives up on a worker that is slow to start.
    if (own === builds && !response.ok) return load();
    const value = await response.json();
    if (own === builds) await succeed(value);
  }
  const hooks = { "dev:start": () => void builds++, "dev:reload": () => void load().catch(fail), "dev:error": fail };
  nuxt.hook("nitro:init", (nitro) => void nitro.hooks.addHooks(hooks));
  await nuxt.ready();
  await build(nuxt);
}

await drive({ "Nuxt dev server": devServer });
