// Reads what the name of a type refers to.
import * as ts from "typescript/ast";
import { type Symbol, SymbolFlags } from "typescript/sync";
import { isStandardLibrary } from "../../checker/project.ts";
import {
  type Leaf,
  listLeaf,
  objectLeaf,
  plainLeaf,
  problemLeaf,
  type Scope,
  TOP,
  valueLeaf,
  withMarks,
  type Written,
} from "./leaf.ts";
import { markOf, memberMarks } from "./marks.ts";
import type { Reader } from "./reader.ts";
import { awaited, shapeOf } from "./shapes.ts";
import { deferType, readType } from "./types.ts";

/** Both branches of a conditional are read, so a recursive alias needs another way to stop. */
const MAX_SELF_EXPANSION = 6;

const CASE_CHANGES: Readonly<Record<string, (text: string) => string>> = {
  Uppercase: (text) => text.toUpperCase(),
  Lowercase: (text) => text.toLowerCase(),
  Capitalize: (text) => text.charAt(0).toUpperCase() + text.slice(1),
  Uncapitalize: (text) => text.charAt(0).toLowerCase() + text.slice(1),
};

export function readReference(
  reader: Reader,
  name: ts.Node,
  typeArguments: readonly Written[],
  scope: Scope,
): readonly Leaf[] {
  const symbol = reader.symbols.resolve(name);
  if (!symbol?.declarations.length) return [problemLeaf(reader.symbols.whyUnresolved(name))];
  return readNamedType(reader, symbol, typeArguments, scope);
}

export function readNamedType(
  reader: Reader,
  symbol: Symbol,
  typeArguments: readonly Written[],
  scope: Scope,
): readonly Leaf[] {
  const isStandard = isStandardLibrary(symbol.declarations[0]?.path ?? "");
  const standard = isStandard && readStandardType(symbol.name, typeArguments[0]);
  if (standard) return standard;
  // Any declaration of a type may carry its tag.
  const isSplit = symbol.flags & SymbolFlags.Interface && reader.view.layout.taggedPackages.size === 0;
  const declarations = isSplit ? reader.symbols.homeDeclarationsOf(symbol) : reader.symbols.declarationsOf(symbol);
  const broken = declarations.flatMap((node) => reader.symbols.syntaxErrorIn(node.getSourceFile()) ?? []);
  if (broken[0]) return [problemLeaf(broken[0])];

  const parameter = declarations.find((node) => ts.isTypeParameterDeclaration(node));
  if (parameter) {
    const bound = declarations.map((node) => scope.bindings.get(node)).find(Boolean);
    if (bound) return bound();
    return parameter.constraint ? reader.once(parameter, () => readType(reader, parameter.constraint!, TOP)) : [];
  }
  const alias = declarations.find((node) => ts.isTypeAliasDeclaration(node));
  if (alias) return readAlias(reader, alias, typeArguments, scope);
  const enums = declarations.filter((node) => ts.isEnumDeclaration(node));
  if (enums[0]) {
    const marks = enums.map((node) => markOf(node, "variants"));
    return reader.once(enums[0], () =>
      withMarks(
        readEnumMembers(
          reader,
          enums.flatMap(({ members }) => [...members]),
        ),
        marks,
      ),
    );
  }
  const member = declarations.find((node) => ts.isEnumMember(node));
  if (member) return readEnumMembers(reader, [member]);

  const objects = declarations.filter(isObjectDeclaration);
  if (!objects[0]) return [plainLeaf(declarations[0])];
  const leafOf = (nodes: typeof objects): Leaf =>
    objectLeaf(nodes, applied(reader, nodes, typeArguments, scope.expanding), typeArguments);
  const merged = (): Leaf[] => {
    const others = reader.symbols
      .declarationsOf(symbol)
      .filter(isObjectDeclaration)
      .filter((node) => !objects.includes(node));
    const fault = others.map((node) => reader.symbols.syntaxErrorIn(node.getSourceFile())).find(Boolean);
    return [fault ? problemLeaf(fault) : leafOf(others)];
  };
  const create = (): readonly Leaf[] => {
    const leaf = { ...leafOf(objects), ...(declarations.length < symbol.declarations.length && { merged }) };
    return isStandard
      ? [leaf]
      : withMarks(
          [leaf],
          objects.map((node) => markOf(node, "fields")),
        );
  };
  return objects[0].typeParameters ? create() : reader.once(objects[0], create);
}

function isObjectDeclaration(node: ts.Node): node is ts.InterfaceDeclaration | ts.ClassLikeDeclaration {
  return ts.isInterfaceDeclaration(node) || ts.isClassLikeDeclaration(node);
}

/** These are built in, or defined in ways that say nothing about order. */
function readStandardType(name: string, argument: Written | undefined): readonly Leaf[] | undefined {
  if (!argument) return undefined;
  if (name === "Array" || name === "ReadonlyArray") return [listLeaf(() => [argument], undefined)];
  if (name === "Awaited") return awaited(argument());
  if (name === "NoInfer" || name === "Readonly" || name === "Required") return argument();
  if (!Object.hasOwn(CASE_CHANGES, name)) return undefined;
  return argument().map((leaf) =>
    leaf.kind === "value" ? { ...leaf, value: CASE_CHANGES[name]!(String(leaf.value)) } : leaf,
  );
}

export function readEnumMembers(reader: Reader, members: readonly ts.EnumMember[]): Leaf[] {
  const values = reader.view.api.batch(...members.map((member) => reader.checker.getConstantValue.gen(member)));
  return members.flatMap((member, index) => {
    const value = values[index];
    return withMarks([value === undefined ? plainLeaf(member) : valueLeaf(value, member)], memberMarks(member));
  });
}

function readAlias(
  reader: Reader,
  alias: ts.TypeAliasDeclaration,
  typeArguments: readonly Written[],
  scope: Scope,
): readonly Leaf[] {
  const read = (inner: Scope): readonly Leaf[] => {
    const leaves = readType(reader, alias.type, inner);
    return isStandardLibrary(alias.getSourceFile().fileName)
      ? leaves
      : withMarks(leaves, [markOf(alias, governedBy(reader, alias, leaves))]);
  };
  if (!alias.typeParameters) return reader.once(alias, () => read(TOP));
  if (scope.expanding.filter((outer) => outer === alias).length >= MAX_SELF_EXPANSION) return [];
  return read(applied(reader, [alias], typeArguments, [...scope.expanding, alias]));
}

/** An alias of one object is a record, or a union that has one variant so far if the object has a discriminant. */
function governedBy(
  reader: Reader,
  alias: ts.TypeAliasDeclaration,
  leaves: readonly Leaf[],
): "variants" | "fields" | "both" {
  const [only] = leaves;
  if (
    leaves.length !== 1 ||
    ts.isUnionTypeNode(alias.type) ||
    (only?.kind !== "object" && only?.kind !== "intersection")
  )
    return "variants";
  const mark = markOf(alias, "fields");
  if (!mark.nonExhaustive && !mark.exhaustive) return "fields";
  const hasDiscriminant = [...shapeOf(reader, only).members.values()].some(({ written, isOptional }) => {
    const values = isOptional ? [] : written();
    return values.length === 1 && values[0]?.kind === "value";
  });
  return !hasDiscriminant ? "fields" : ts.isTypeReferenceNode(alias.type) ? "variants" : "both";
}

/** The scope inside generic declarations, given their type arguments. */
function applied(
  reader: Reader,
  declarations: readonly { readonly typeParameters?: readonly ts.TypeParameterDeclaration[] | undefined }[],
  typeArguments: readonly Written[],
  expanding: readonly ts.Node[],
): Scope {
  const bindings = new Map<ts.Node, Written>();
  const scope = { bindings, expanding };
  for (const { typeParameters = [] } of declarations) {
    typeParameters.forEach((parameter, index) => {
      const written =
        typeArguments[index] ?? (parameter.defaultType && deferType(reader, parameter.defaultType, scope));
      if (written) bindings.set(parameter, written);
    });
  }
  return scope;
}
