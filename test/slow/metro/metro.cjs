// node metro.cjs build|serve: has the project's Metro bundle index.js into out.js, or serve it.
const Metro = require("node:module").createRequire(`${process.cwd()}/`)("metro");

const loadConfig = () => Metro.loadConfig({ config: "metro.config.cjs" });

/** Returns the port. */
exports.serve = async () => {
  // Unless it is told to, Metro does not watch on a CI service.
  const started = await Metro.runServer(await loadConfig(), { host: "127.0.0.1", waitForBundler: true, watch: true });
  const server = started.httpServer ?? started;
  if (!server.listening) await require("node:events").once(server, "listening");
  return server.address().port;
};

exports.build = async () => {
  await Metro.runBuild(await loadConfig(), { entry: "index.js", out: "out.js", minify: false, sourceMap: true });
};

if (require.main === module) {
  exports[process.argv[2]]().then(
    (port) => port && console.log(`port ${port}.`),
    (error) => {
      console.error(error.message);
      process.exit(1);
    },
  );
}
