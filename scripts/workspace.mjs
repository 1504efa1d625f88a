import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));
export const manifest = JSON.parse(fs.readFileSync(path.join(root, "package.json"), "utf8"));

/** The file that an import of a workspace package means. An install from git builds with npm, which does not link them. */
export function workspaceSource(specifier) {
  const [, name, subpath = ""] = /^@everycase\/([^/]+)(?:\/(.+))?$/.exec(specifier) ?? [];
  if (!name) return undefined;
  return path.join(root, "packages", name, "src", subpath, subpath.endsWith(".ts") ? "" : "index.ts");
}

const FILTERS = { root: ["--filter", manifest.name], main: ["--filter", "!./test/slow/**"], all: [] };

/** Installs with the pinned pnpm, so that a machine needs only Node and npm. The root alone is enough to build. */
export function install(scope) {
  // Settings of the npm command that started us, such as `--dry-run`, must not reach this one.
  const inherited = Object.entries(process.env).filter(([name]) => !/^npm_config_(dry.run|json)$/i.test(name));
  const { status, error } = spawnSync(
    "npx",
    ["-y", manifest.packageManager, "install", "--frozen-lockfile", ...FILTERS[scope]],
    {
      cwd: root,
      env: { ...Object.fromEntries(inherited), EVERYCASE_CALLER_BUILDS: "1" },
      // Standard output belongs to the caller: `npm pack` prints the tarball's name there.
      stdio: ["inherit", 2, 2],
      shell: process.platform === "win32",
    },
  );
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}
