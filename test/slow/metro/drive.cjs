// node drive.cjs METRO build|serve: bundles index.js into out.js, or serves it. METRO is the name of the package.
const [name, mode] = process.argv.slice(2);
const Metro = require(name);

async function serve(config) {
  const started = await Metro.runServer(config, { host: "127.0.0.1", waitForBundler: true });
  const server = started.httpServer ?? started;
  if (!server.listening) await require("node:events").once(server, "listening");
  console.log(`port ${server.address().port}.`);
}

const build = (config) => Metro.runBuild(config, { entry: "index.js", out: "out.js", minify: false, sourceMap: true });

Metro.loadConfig({ config: "metro.config.cjs" })
  .then(mode === "serve" ? serve : build)
  .catch((error) => {
    console.error(error.message);
    process.exit(1);
  });
