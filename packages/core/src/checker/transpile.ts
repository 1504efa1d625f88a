// What `everycase/register` needs of TypeScript to run a project, besides the analysis.
import {
  type API,
  JsxEmit,
  ModuleDetectionKind,
  ModuleKind,
  ModuleResolutionKind,
  type RawCompilerOptions,
  ScriptTarget,
} from "typescript/sync";
import { EverycaseError } from "../diagnostics/error.ts";
import { parentOf } from "../files/paths.ts";
import type { ModuleFormat, Transpiled } from "../files/transpiled.ts";

const AS_BUNDLER: RawCompilerOptions = { module: ModuleKind.Preserve, moduleResolution: ModuleResolutionKind.Bundler };

export interface Compilation {
  readonly file: string;
  readonly text: string;
  readonly format: ModuleFormat;
  readonly options: RawCompilerOptions;
}

/** The file that `paths` gives for a name. */
export function resolveWith(
  api: API,
  options: RawCompilerOptions,
  specifier: string,
  importer: string,
): string | undefined {
  const resolver = api.createModuleResolver({ ...options, ...AS_BUNDLER });
  const target = resolver.resolveModuleName(specifier, parentOf(importer)).resolvedModule?.resolvedFileName;
  resolver.dispose();
  return target?.replace(/\.d\.([cm]?)ts$/, ".$1js");
}

/** Compiles one file for Node. It checks no types. */
export function emit(api: API, { file, text, format, options }: Compilation): Transpiled {
  const isJsx = file.endsWith(".tsx");
  const result = api.transpileModule(text, {
    // Under `nodenext` the extension picks the format, and there is none for JSX in an ES module.
    fileName: file.replace(/\.[cm]?ts$/, format === "module" ? ".mts" : ".ts"),
    reportDiagnostics: true,
    compilerOptions: {
      ...emitOptions(options, format),
      // JSX may need an import, which only a module gets.
      moduleDetection: isJsx ? ModuleDetectionKind.Force : ModuleDetectionKind.Legacy,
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
