import { configDefaults, defineConfig } from "vitest/config";

const QUICK = ["packages/*/test/**/*.test.ts", "test/fixtures/**/*.cases"];
const SLOW = ["test/slow/**/*.test.ts", "test/**/*.slow.test.ts"];
// Turbopack 15.0 gives up for good on a loader that is slow to answer, so no other host runs beside it.
const ALONE = ["test/slow/old-next/*.test.ts"];

const tier = (name, include, exclude = [], rest = { sequence: { groupOrder: 1 } }) => ({
  extends: true,
  test: { name, include, exclude: [...configDefaults.exclude, ...exclude], ...rest },
});

// These tests share no state, so a worker loads core once. Each mostly waits for its checker, so every core gets one.
const SHARED_WORKERS = { isolate: false, maxWorkers: "100%", sequence: { groupOrder: 0 } };

/** Each file of fixtures is a test file. */
const fixtures = {
  name: "fixtures",
  load: (id) =>
    id.endsWith(".cases")
      ? `import { runCases } from "/test/support/run-cases.ts"; runCases(${JSON.stringify(id)});`
      : undefined,
};

export default defineConfig({
  plugins: [fixtures],
  test: {
    projects: [
      tier("quick", QUICK, [], SHARED_WORKERS),
      tier("main", ["test/**/*.test.ts"], [...QUICK, ...SLOW]),
      tier("slow", SLOW, ALONE),
      tier("slow-alone", ALONE, [], { sequence: { groupOrder: 2 } }),
    ],
    // Node loads the built package, as it does for users.
    server: { deps: { external: [/\/dist\//] } },
    // By default one core is left free, which of two is half.
    maxWorkers: "100%",
    // Tests run real builds, which a busy machine slows down.
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
