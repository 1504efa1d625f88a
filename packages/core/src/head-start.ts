import type { Options } from "./settings/options.ts";

export interface HeadStartSetup {
  /** The folder that paths in the options are relative to. The working folder by default. */
  readonly root?: string | undefined;
  /** The session serves one run: it watches nothing, and cannot be refreshed. */
  readonly isBrief?: boolean | undefined;
  /** A file or folder that will be asked about, which says what program to build. */
  readonly file?: string | undefined;
}

/** To be given to one `Session`, with the same options. */
export interface HeadStart {
  readonly root: string;
}

/** Sets the checker to work on the project before the rest of core is loaded. */
export async function headStart(
  options: Options,
  { root = process.cwd(), isBrief = false, file }: HeadStartSetup = {},
): Promise<HeadStart> {
  const { Groundwork } = await import("./frontend/project/groundwork.ts");
  const groundwork = new Groundwork(root, options.tsconfig, isBrief);
  groundwork.openAhead(file);
  return groundwork;
}
