// What `everycase/register` needs of TypeScript to run a project, besides the analysis.
import {
  API,
  JsxEmit,
  ModuleDetectionKind,
  ModuleKind,
  ModuleResolutionKind,
  type ModuleResolver,
  type RawCompilerOptions,
  ScriptTarget,
} from "typescript/sync";
import { EverycaseError } from "../diagnostics/error.ts";
import { Disk } from "../files/disk.ts";
import { ancestorsOf, childOf, isInstalled, parentOf, resolvePath } from "../files/paths.ts";
import { remember } from "../lazy.ts";
import { type ProjectConfig, readTsconfig, referencedConfigFiles } from "./tsconfig.ts";
import { CheckerDeath, CheckerProcess } from "./checker-process.ts";

export type ModuleFormat = "module" | "commonjs";

export interface Transpiled {
  readonly code: string;
  /** JSON. */
  readonly map: string;
}

let api: API | undefined;
const disk = new Disk();
const configs = new Map<string, ProjectConfig>();
const resolvers = new Map<ProjectConfig, ModuleResolver>();

const AS_BUNDLER: RawCompilerOptions = { module: ModuleKind.Preserve, moduleResolution: ModuleResolutionKind.Bundler };

/** Compiles one file for Node, with the emit options that its tsconfig had when first read. It checks no types. */
export function transpile(file: string, text: string, format: ModuleFormat): Transpiled {
  return withApi(file, (api) => emit(api, resolvePath(file), text, format));
}

/** The file that the `paths` or `baseUrl` of the importer's tsconfig give for a name. */
export function resolveAlias(specifier: string, importer: string): string | undefined {
  const file = resolvePath(importer);
  return withApi(file, (api) => {
    const config = configOf(api, file);
    if (!config?.options.paths) return undefined;
    const resolver = remember(resolvers, config, () => api.createModuleResolver({ ...config.options, ...AS_BUNDLER }));
    const target = resolver.resolveModuleName(specifier, parentOf(file)).resolvedModule?.resolvedFileName;
    return target?.replace(/\.d\.([cm]?)ts$/, ".$1js");
  });
}

function withApi<Result>(file: string, work: (api: API) => Result): Result {
  for (let isRetry = false; ; isRetry = true) {
    try {
      return work((api ??= new API({ transport: new CheckerProcess(process.cwd(), false) })));
    } catch (error) {
      if (!(error instanceof CheckerDeath)) throw error;
      api = undefined;
      resolvers.clear();
      if (isRetry) throw new EverycaseError("the TypeScript process died, and died again when restarted", { file });
    }
  }
}

function emit(api: API, file: string, text: string, format: ModuleFormat): Transpiled {
  const isJsx = file.endsWith(".tsx");
  const result = api.transpileModule(text, {
    // Under `nodenext` the extension picks the format, and there is none for JSX in an ES module.
    fileName: file.replace(/\.[cm]?ts$/, format === "module" ? ".mts" : ".ts"),
    reportDiagnostics: true,
    compilerOptions: {
      ...emitOptions(configOf(api, file)?.options ?? {}, format),
      module: isJsx && format === "module" ? ModuleKind.Preserve : ModuleKind.NodeNext,
    },
  });
  const fault = result.diagnostics?.find(({ startPosition }) => startPosition);
  if (fault?.startPosition) {
    const position = { line: fault.startPosition.line + 1, column: fault.startPosition.character + 1 };
    throw new EverycaseError(`syntax error: ${fault.text}`, { file, position });
  }
  return { code: result.outputText, map: result.sourceMapText! };
}

function emitOptions(options: RawCompilerOptions, format: ModuleFormat): RawCompilerOptions {
  const { jsx, jsxFactory, jsxFragmentFactory, jsxImportSource, target = ScriptTarget.ES2022 } = options;
  const isJsxCompiled = jsx === JsxEmit.React || jsx === JsxEmit.ReactJSX || jsx === JsxEmit.ReactJSXDev;
  return {
    // The newest syntax that Node 20 runs.
    target: ScriptTarget.ES2022,
    sourceMap: true,
    moduleDetection: ModuleDetectionKind.Legacy,
    jsx: isJsxCompiled ? jsx : jsxFactory ? JsxEmit.React : JsxEmit.ReactJSX,
    jsxFactory,
    jsxFragmentFactory,
    jsxImportSource,
    experimentalDecorators: options.experimentalDecorators,
    emitDecoratorMetadata: options.emitDecoratorMetadata,
    useDefineForClassFields: options.useDefineForClassFields ?? target >= ScriptTarget.ES2022,
    verbatimModuleSyntax: format === "module" && options.verbatimModuleSyntax === true,
  };
}

function configOf(api: API, file: string): ProjectConfig | undefined {
  const read = (tsconfig: string): ProjectConfig =>
    remember(configs, tsconfig, () => readTsconfig(api, disk, tsconfig));
  // A dependency's own tsconfig often extends files that were not published.
  if (isInstalled(file)) return undefined;
  const candidates = ancestorsOf(parentOf(file)).map((folder) => childOf(folder, "tsconfig.json"));
  const nearest = candidates.find((tsconfig) => disk.exists(tsconfig));
  if (!nearest) return undefined;
  const own = read(nearest);
  if (own.roots.has(file)) return own;
  const referenced = referencedConfigFiles(own).map(read);
  return referenced.find(({ roots }) => roots.has(file)) ?? own;
}
