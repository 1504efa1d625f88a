import * as ts from "typescript/ast";
import { COMPILED_COMPONENT } from "../components/stand-in.ts";
import type { Disk } from "../files/disk.ts";
import { ancestorsOf, childOf, parentOf } from "../files/paths.ts";

const PLUG_AND_PLAY_FILES = [".pnp.cjs", ".pnp.js"];

/** Why an import does not resolve, as a note that reads on into its place. */
export function whyMissing(disk: Disk, specifier: ts.Node): string {
  const name = ts.isStringLiteralLikeNode(specifier) ? specifier.text : "";
  if (name.startsWith(COMPILED_COMPONENT)) {
    return "only what the scripts of a component export is known, and not the type of the component itself, at";
  }
  const problem = `the module ${specifier.getText()} cannot be found`;
  const isPackage = /^(?:@\w|\w)/.test(name);
  return isPackage && usesPlugAndPlay(disk, specifier.getSourceFile().fileName)
    ? `${problem}, as the checker cannot read what Yarn Plug'n'Play installs (set \`nodeLinker: node-modules\` in .yarnrc.yml), at`
    : `${problem}, at`;
}

function usesPlugAndPlay(disk: Disk, file: string): boolean {
  return ancestorsOf(parentOf(file)).some((folder) =>
    PLUG_AND_PLAY_FILES.some((name) => disk.exists(childOf(folder, name))),
  );
}
