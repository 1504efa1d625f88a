import type * as ts from "typescript/ast";
import type { Symbol } from "typescript/sync";
import { EverycaseError } from "../../diagnostics/error.ts";
import { didYouMean } from "../../diagnostics/wording.ts";
import { childOf, parentOf } from "../../files/paths.ts";
import { remember } from "../../lazy.ts";
import type { ListedType } from "../../settings/file-settings.ts";
import type { View } from "../../checker/view.ts";
import { Symbols } from "../symbols.ts";

/** Finds the declarations of the `"module#Type"` entries in the settings. */
export class ListedTypes {
  readonly #view: View;
  readonly #found = new Map<ListedType, Map<string | undefined, readonly ts.Node[]>>();

  constructor(view: View) {
    this.#view = view;
  }

  declarationsOf(listed: ListedType, file: string): readonly ts.Node[] {
    const byPackage = remember(this.#found, listed, () => new Map());
    return remember(byPackage, this.#view.packageOf(file), () => this.#find(listed, file));
  }

  #find(listed: ListedType, file: string): readonly ts.Node[] {
    const { api, checker, config, program } = this.#view;
    const fail = (problem: string, help: string): never => {
      throw new EverycaseError(`\`${listed.module}#${listed.name}\` in \`${listed.tag}\`: ${problem}`, {
        file: listed.configFile,
        help,
      });
    };
    const resolver = api.createModuleResolver(config.options);
    const directories = listed.module.startsWith(".") ? [listed.directory] : [parentOf(file), listed.directory];
    const target = directories
      .map((directory) => resolver.resolveModuleName(listed.module, directory).resolvedModule)
      .find(Boolean);
    resolver.dispose();

    const ambient = checker.getAmbientModules().find(({ name }) => name === `"${listed.module}"`);
    // A module that the program does not hold has no type here to tag.
    if (!ambient && target && !program.getSourceFileMetadata(target.resolvedFileName)) return [];
    let symbol: Symbol | undefined = ambient ?? (target && checker.getSymbolOfSourceFile(target.resolvedFileName));
    if (!symbol) {
      // A config at the top of a workspace may list modules that only some of its packages depend on.
      const isOwnConfig =
        this.#view.packageOf(childOf(listed.directory, "package.json")) === this.#view.packageOf(file);
      return isOwnConfig || listed.module.startsWith(".")
        ? fail("the module cannot be found", "write it as an import would, relative to the config")
        : [];
    }
    const symbols = this.#view.service(Symbols);
    for (const name of listed.name.split(".")) {
      const exports: readonly Symbol[] = checker.getExportsOfModule(symbol);
      const named = exports.find((candidate) => candidate.name === name);
      const help = (): string =>
        didYouMean(
          name,
          exports.map((candidate) => candidate.name),
        ) ?? "name a type that the module exports";
      symbol = (named && symbols.targetOf(named)) ?? fail(`there is no export named \`${name}\``, help());
    }
    return symbols.declarationsOf(symbol);
  }
}
