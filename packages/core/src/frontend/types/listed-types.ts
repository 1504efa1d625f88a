// Finds what the `"module#Type"` entries of the settings name.
import * as ts from "typescript/ast";
import { type Checker, type Symbol, SymbolFlags, type Type, TypeFlags } from "typescript/sync";
import { EverycaseError } from "../../diagnostics/error.ts";
import { didYouMean } from "../../diagnostics/wording.ts";
import { childOf, isInstalled, normalizePath, parentOf } from "../../files/paths.ts";
import { closureOf, type Module } from "../../graph/module.ts";
import { remember } from "../../lazy.ts";
import type { ListedType } from "../../settings/file-settings.ts";
import type { Tag } from "../../spaces/space.ts";
import { withRoot } from "../../checker/overlay.ts";
import type { View } from "../../checker/view.ts";
import { valueTypeOf } from "../declarations/field-types.ts";
import { Symbols } from "../symbols.ts";
import { nameNodeOf, nodeAt, placeOf } from "../syntax/nodes.ts";

export interface ListedDeclaration {
  /** The declaration of an export. For a path to a field it is a type node: see `valueTypeOf`. */
  readonly node: ts.Node;
  readonly tag: Tag;
}

/** The declarations that the entries for one tag name, as seen from `file`. An entry that names nothing is an error. */
export function listedDeclarations(
  view: View,
  entries: readonly ListedType[],
  tag: ListedType["tag"],
  file: string,
): ListedDeclaration[] {
  return entries.flatMap((entry) => (entry.tag === tag ? view.service(ListedTypes).declarationsOf(entry, file) : []));
}

const TYPE_MEANINGS = SymbolFlags.TypeAlias | SymbolFlags.Interface | SymbolFlags.Class | SymbolFlags.Enum;

class ListedTypes {
  readonly #view: View;
  readonly #checker: Checker;
  readonly #symbols: Symbols;
  readonly #found = new Map<ListedType, Map<string | undefined, readonly ListedDeclaration[]>>();

  constructor(view: View) {
    this.#view = view;
    this.#checker = view.checker;
    this.#symbols = view.service(Symbols);
  }

  declarationsOf(entry: ListedType, file: string): readonly ListedDeclaration[] {
    const byPackage = remember(this.#found, entry, () => new Map());
    return remember(byPackage, this.#view.packageOf(file), () => {
      const module = this.#moduleOf(entry, file);
      if (typeof module === "string") return this.#throughAbsentModule(entry, file, module);
      return module ? this.#follow(entry, module, entry.name) : [];
    });
  }

  /** A module that nothing imports can still re-export types that the program has by another way. */
  #throughAbsentModule(entry: ListedType, file: string, module: string): ListedDeclaration[] {
    const { connection, files, layout, program } = this.#view;
    const reached = closureOf([layout.reachOf(file).graph.moduleAt(normalizePath(module))]);
    const held = new Set(Array.from(files, (name) => connection.disk.originOf(name)));
    // A name that leads to no file may be an ambient module's.
    const mayMeetProgram = (one: Module): boolean =>
      held.has(one.file) || one.resolutions.some(({ files }) => files.length === 0);
    // A workspace may list large packages that this project does not use.
    if (isInstalled(module) && ![...reached].some(mayMeetProgram)) return [];
    return withRoot(this.#view, module, (wider) => {
      const owner = wider.checker.getSymbolOfSourceFile(module) ?? notFound(entry);
      return new ListedTypes(wider).#follow(entry, owner, entry.name).flatMap(({ node, tag }) => {
        const source = program.getSourceFile(node.getSourceFile().fileName);
        return source ? { node: twinIn(source, node), tag: { ...tag, place: { ...tag.place, source } } } : [];
      });
    });
  }

  /** The name of its file, if the program does not hold it. */
  #moduleOf(entry: ListedType, file: string): Symbol | string | undefined {
    const { api, checker, config, program } = this.#view;
    const resolver = api.createModuleResolver(config.options);
    const directories = entry.module.startsWith(".") ? [entry.directory] : [parentOf(file), entry.directory];
    const target = directories
      .map((directory) => resolver.resolveModuleName(entry.module, directory).resolvedModule)
      .find(Boolean);
    resolver.dispose();

    const ambient = checker.getAmbientModules().find(({ name }) => name === `"${entry.module}"`);
    if (!ambient && target && !program.getSourceFileMetadata(target.resolvedFileName)) return target.resolvedFileName;
    const module = ambient ?? (target && checker.getSymbolOfSourceFile(target.resolvedFileName));
    if (module) return module;
    // A config at the top of a workspace may list modules that only some of its packages depend on.
    const isOwnConfig = this.#view.packageOf(childOf(entry.directory, "package.json")) === this.#view.packageOf(file);
    return isOwnConfig || entry.module.startsWith(".") ? notFound(entry) : undefined;
  }

  #follow(entry: ListedType, owner: Symbol, path: string): ListedDeclaration[] {
    const walked = entry.name.slice(0, -path.length);
    const children = [...this.#exportsOf(owner), ...this.#fieldsOf(owner)];
    if (path === "*") {
      const unions = this.#unionsAmong(children, walked, new Set([owner]));
      return unions.length > 0 ? unions : fail(entry, "it has no union or enum", "name each type, or a path to it");
    }
    // A generated name may hold dots of its own.
    const [child] = children
      .filter(({ name }) => `${path}.`.startsWith(`${name}.`))
      .sort((a, b) => b.name.length - a.name.length);
    const target = child && this.#symbols.targetOf(child);
    if (!child || !target) {
      const [name = ""] = path.split(".");
      const names = children.map((candidate) => candidate.name);
      const help = didYouMean(name, names) ?? "name a type that the module exports, or a path to one of its fields";
      const problem = walked ? `\`${walked.slice(0, -1)}\` has no member` : "there is no export";
      return fail(entry, `${problem} named \`${name}\``, help);
    }
    if (child.name !== path) return this.#follow(entry, target, path.slice(child.name.length + 1));
    const found = this.#declarationsOf(target, entry.name);
    return found.length > 0
      ? found
      : fail(entry, "the field has no written type", "give the field's type a name, and list that");
  }

  #unionsAmong(children: readonly Symbol[], walked: string, seen: Set<Symbol>): ListedDeclaration[] {
    return children.flatMap((child) => {
      const symbol = this.#symbols.targetOf(child);
      if (!symbol || seen.has(symbol)) return [];
      seen.add(symbol);
      const path = walked + child.name;
      const mayBeUnion = symbol.flags & (SymbolFlags.TypeAlias | SymbolFlags.Property);
      const isListed = symbol.flags & SymbolFlags.Enum || (mayBeUnion && this.#isUnion(symbol, path));
      const own = isListed ? this.#declarationsOf(symbol, path) : [];
      const inner = symbol.flags & SymbolFlags.Module ? this.#exportsOf(symbol) : [];
      return [
        ...own.filter(({ node }) => !ts.isVariableDeclaration(node) && !ts.isModuleDeclaration(node)),
        ...this.#unionsAmong(inner, `${path}.`, seen),
      ];
    });
  }

  #isUnion(symbol: Symbol, path: string): boolean {
    const type = this.#typeOf(symbol);
    // The checker folds `"a" | "b" | string` into `string`.
    return type.flags & (TypeFlags.String | TypeFlags.Number)
      ? this.#declarationsOf(symbol, path).some(({ node }) => hasWrittenLiteral(node))
      : isChoice(type);
  }

  #exportsOf(symbol: Symbol): readonly Symbol[] {
    return symbol.flags & (SymbolFlags.Module | SymbolFlags.Enum) ? this.#checker.getExportsOfModule(symbol) : [];
  }

  #fieldsOf(symbol: Symbol): readonly Symbol[] {
    if (!(symbol.flags & (TYPE_MEANINGS | SymbolFlags.Property))) return [];
    const type = this.#typeOf(symbol);
    const parts = type.isUnionType() ? type.getTypes() : [type];
    return parts.some(({ flags }) => flags & TypeFlags.Primitive) ? [] : type.getProperties();
  }

  /** A path goes through `null`, `undefined` and the arrays of fields without a step of its own. */
  #typeOf(symbol: Symbol): Type {
    const checker = this.#checker;
    if (!(symbol.flags & SymbolFlags.Property)) return checker.getDeclaredTypeOfSymbol(symbol).getNonNullableType();
    const seen = new Set<Type>();
    let type = checker.getTypeOfSymbol(symbol).getNonNullableType();
    while (type.isTypeReference() && checker.isArrayType(type) && !seen.has(type)) {
      seen.add(type);
      type = checker.getTypeArguments(type)[0]!.getNonNullableType();
    }
    return type;
  }

  #declarationsOf(symbol: Symbol, path: string): ListedDeclaration[] {
    const isField = symbol.flags & SymbolFlags.Property;
    return this.#symbols.declarationsOf(symbol).flatMap((declaration) => {
      const node = isField ? valueTypeOf(declaration) : declaration;
      const name = nameNodeOf(declaration) ?? declaration;
      const tag = { typeName: isField ? path : name.getText(), place: placeOf(name), promisesDefaults: false };
      return node ? { node, tag } : [];
    });
  }
}

/** A generator writes an enum of one value as that literal. `boolean` and `Maybe<T>` are unions that cannot grow. */
function isChoice(type: Type): boolean {
  const members = (type.isUnionType() ? type.getTypes() : [type]).filter(
    ({ flags }) => !(flags & (TypeFlags.BooleanLike | TypeFlags.InstantiableNonPrimitive)),
  );
  const isGeneric = (member: Type): boolean =>
    member.isIntersectionType() && member.getTypes().some(({ flags }) => flags & TypeFlags.TypeParameter);
  return members.filter((member) => !isGeneric(member)).length > 1 || members.some((member) => member.isLiteralType());
}

function hasWrittenLiteral(node: ts.Node): boolean {
  if (ts.isTypeAliasDeclaration(node) || ts.isParenthesizedTypeNode(node)) return hasWrittenLiteral(node.type);
  if (ts.isUnionTypeNode(node)) return node.types.some(hasWrittenLiteral);
  return ts.isLiteralTypeNode(node) && node.literal.kind !== ts.SyntaxKind.NullKeyword;
}

/** The node of `file` that stands where `node` does in another program's tree of it. */
function twinIn(file: ts.SourceFile, node: ts.Node): ts.Node {
  const isTwin = ({ kind, pos, end }: ts.Node): boolean => kind === node.kind && pos === node.pos && end === node.end;
  const twin = ts.findAncestor(nodeAt(file, node.getStart()), isTwin);
  if (twin) return twin;
  throw new EverycaseError("this file changed while it was being read", { file: file.fileName, help: "run again" });
}

function notFound(entry: ListedType): never {
  return fail(entry, "the module cannot be found", "write it as an import would, relative to the config");
}

function fail(entry: ListedType, problem: string, help: string): never {
  throw new EverycaseError(`\`${entry.module}#${entry.name}\` in \`${entry.tag}\`: ${problem}`, {
    file: entry.configFile,
    help,
  });
}
