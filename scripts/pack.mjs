// node scripts/pack.mjs before|after: keeps `prepare` out of the packed manifest.
// An install from git builds only in `prepare`, while npm counts it among the install scripts of a tarball.
import fs from "node:fs";
import path from "node:path";
import { manifest, root } from "./workspace.mjs";

const isBefore = process.argv[2] === "before";
// A build that fails leaves the manifest as it is.
if (isBefore) await import("./prepare.mjs");

const scripts = Object.entries(manifest.scripts).filter(([name]) => name !== "prepare");
const place = scripts.findIndex(([name]) => name === "prepack");
if (!isBefore) scripts.splice(place, 0, ["prepare", "node scripts/prepare.mjs"]);
const text = JSON.stringify({ ...manifest, scripts: Object.fromEntries(scripts) }, null, 2);
fs.writeFileSync(path.join(root, "package.json"), `${text}\n`);
