// A tsconfig that TypeScript 7 accepts means what it means there. One that it refuses was written for TypeScript 5,
// and keeps its old meaning as far as 7 can give it. For the rest, such as `target: "es5"`, the refusal stands.
import type { ProjectConfig } from "@everycase/core/checker/tsconfig.ts";
import { resolvePath } from "@everycase/core/files/paths.ts";
import { type Diagnostic, ModuleResolutionKind, type RawCompilerOptions } from "typescript/sync";

const NODE10: number = 2;
const ROOT_DIR_MUST_BE_SET = 5011;

export function withoutRemovedOptions(written: RawCompilerOptions, config: ProjectConfig): RawCompilerOptions {
  const { baseUrl, ...rest } = written;
  const isNode10 = written.moduleResolution === NODE10;
  if (baseUrl === undefined && !isNode10) return written;
  return {
    // What TypeScript 5 takes for unwritten options.
    strict: false,
    types: ["*"],
    noUncheckedSideEffectImports: false,
    ...rest,
    // Those of the analysis stand in for `baseUrl` too.
    paths: config.options.paths,
    ...(isNode10 && { moduleResolution: ModuleResolutionKind.Bundler, resolvePackageJsonExports: false }),
  };
}

/** TypeScript 5 takes the folder that holds all sources for `rootDir`. TypeScript 7 only names it, in an error. */
export function rootDirAskedFor(errors: readonly Diagnostic[], { directory }: ProjectConfig): string | undefined {
  const { text = "" } = errors.find(({ code }) => code === ROOT_DIR_MUST_BE_SET) ?? {};
  const folder = /' is '(.*)'\. The 'rootDir'/.exec(text)?.[1];
  return folder && resolvePath(directory, folder);
}
