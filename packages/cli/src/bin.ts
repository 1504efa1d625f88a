#!/usr/bin/env node
import module from "node:module";
import v8 from "node:v8";
import { EXIT } from "./exit-code.ts";
import { describeFailure } from "./failure.ts";

// Node 20 optimises each function that a check calls once per file, just as the check ends, on a core that the checker needs.
// That was a third of this process's work. Later versions have other flags, and a cheaper compiler in between.
if (
  process.argv[2] === "check" &&
  process.versions.node.startsWith("20.") &&
  !process.versions.bun &&
  !process.versions.deno
)
  v8.setFlagsFromString("--no-turbo-inlining --interrupt-budget=1000000");

// Node 22.8 and later. It only helps modules that load afterwards, hence the dynamic import.
(module as { enableCompileCache?: () => unknown }).enableCompileCache?.();
void import("./program.ts").then(
  ({ run }) => run(process.argv.slice(2)),
  (error: unknown) => {
    process.stderr.write(describeFailure(error));
    process.exitCode = EXIT.failed;
  },
);
