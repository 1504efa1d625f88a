#!/usr/bin/env node
import module from "node:module";
import { EXIT } from "./exit-code.ts";
import { describeFailure } from "./failure.ts";

// Node 22.8 and later. It only helps modules that load afterwards, hence the dynamic import.
(module as { enableCompileCache?: () => unknown }).enableCompileCache?.();
void import("./program.ts").then(
  ({ run }) => run(process.argv.slice(2)),
  (error: unknown) => {
    process.stderr.write(describeFailure(error));
    process.exitCode = EXIT.failed;
  },
);
