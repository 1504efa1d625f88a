import { spawnSync } from "node:child_process";

/** `otherWays` ends the message for a machine without micromamba. */
export function installFromCondaForge(prefix, args, otherWays = "") {
  const flags = ["--yes", "--quiet", "--prefix", prefix, "--override-channels", "--channel", "conda-forge"];
  const { status, error } = spawnSync("micromamba", ["create", ...flags, ...args], { stdio: ["ignore", 2, 2] });
  if (error?.code === "ENOENT") throw new Error(`the tests need ${args[0]}: install micromamba${otherWays}`);
  if (status !== 0) throw error ?? new Error(`micromamba could not install ${args[0]}${otherWays}`);
}
