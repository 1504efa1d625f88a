import { configDefaults, defineConfig } from "vitest/config";

const QUICK = ["packages/*/test/**/*.test.ts", "test/fixtures/**/*.test.ts"];
const SLOW = ["test/slow/**/*.test.ts", "test/**/*.slow.test.ts"];

const tier = (name, include, exclude = []) => ({
  extends: true,
  test: { name, include, exclude: [...configDefaults.exclude, ...exclude] },
});

export default defineConfig({
  test: {
    projects: [tier("quick", QUICK), tier("main", ["test/**/*.test.ts"], [...QUICK, ...SLOW]), tier("slow", SLOW)],
    // Node loads the built package, as it does for users.
    server: { deps: { external: [/\/dist\//] } },
    // Tests run real builds, which a busy machine slows down.
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
