#!/usr/bin/env node
import module from "node:module";

// Node 22.8 and later. It only helps modules that load afterwards, hence the dynamic import.
(module as { enableCompileCache?: () => unknown }).enableCompileCache?.();
void import("./program.ts").then(({ run }) => run(process.argv.slice(2)));
