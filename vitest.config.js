import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["packages/*/test/**/*.test.ts", "test/**/*.test.ts"],
    // Node loads the built package, as it does for users.
    server: { deps: { external: [/\/dist\//] } },
    // Tests run real builds, which a busy machine slows down.
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
