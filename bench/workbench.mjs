// The folder in which the benchmark works. The peers are installed there, so that the tests need not install them.
import { execSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const REPOSITORY = fileURLToPath(new URL("..", import.meta.url));
export const CLI = path.join(REPOSITORY, "dist/cli.js");
export const WORKBENCH = path.join(os.tmpdir(), "everycase-bench");

const PEERS = {
  "@aws-sdk/client-dynamodb": "3.1189.0",
  "@aws-sdk/client-s3": "3.1194.0",
  "@babel/core": "7.29.21",
  "@babel/plugin-transform-modules-commonjs": "7.29.17",
  "@babel/preset-typescript": "7.29.17",
  "@emotion/react": "11.14.0",
  "@emotion/styled": "11.14.1",
  "@mui/material": "9.6.0",
  "@octokit/rest": "22.0.1",
  "@tanstack/react-query": "5.108.9",
  "@types/node": "20",
  "@types/react": "19.3.4",
  effect: "3.22.6",
  eslint: "10.17.0",
  jest: "30.5.2",
  openai: "7.74.1",
  oxlint: "1.98.0",
  "oxlint-tsgolint": "7.1.2000",
  react: "19.3.1",
  "react-dom": "19.3.1",
  stripe: "23.4.0",
  tsx: "4.23.16",
  typescript: "6.0.3",
  "typescript-eslint": "8.76.0",
  vite: "8.4.4",
  zod: "4.6.7",
};

export function installPeers() {
  writeFiles(WORKBENCH, { "package.json": JSON.stringify({ private: true, type: "module", dependencies: PEERS }) });
  execSync("npm install --no-audit --no-fund --prefer-offline --legacy-peer-deps", {
    cwd: WORKBENCH,
    stdio: ["ignore", "ignore", "inherit"],
  });
}

export function installed(file) {
  return path.join(WORKBENCH, "node_modules", file);
}

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
}

/** A fresh package that depends on this checkout. */
export function createProject(name, files, compilerOptions = {}) {
  const folder = path.join(WORKBENCH, name);
  fs.rmSync(folder, { recursive: true, force: true });
  const options = {
    strict: true,
    target: "es2022",
    module: "preserve",
    noEmit: true,
    skipLibCheck: true,
    types: [],
    ...compilerOptions,
  };
  writeFiles(folder, {
    "package.json": JSON.stringify({ name, type: "module" }),
    "tsconfig.json": JSON.stringify({ compilerOptions: options, include: ["src"] }),
    ...files,
  });
  fs.mkdirSync(path.join(folder, "node_modules"));
  fs.symlinkSync(REPOSITORY, path.join(folder, "node_modules/everycase"), "junction");
  return folder;
}

export function times(count, item) {
  return Array.from({ length: count }, (_, index) => item(index));
}
