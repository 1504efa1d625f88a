// Lowers an object type and its fields.
import * as ts from "typescript/ast";
import { ObjectFlags, type Symbol, SymbolFlags, type Type, TypeFlags } from "typescript/sync";
import { lazy } from "../../lazy.ts";
import { type Field, mayBeUndefined, type ObjectVariant, type Problem } from "../../spaces/space.ts";
import { docTagsOf, HIDING_TAGS } from "../doc-tags.ts";
import { isStandardLibrary } from "../../checker/project.ts";
import { hasModifier, nameNodeOf, placeOf } from "../syntax/nodes.ts";
import { readCheckerType } from "../declarations/checker-types.ts";
import { isProblem, type Leaf } from "../declarations/leaf.ts";
import { keysOf, memberOf, shapeOf } from "../declarations/shapes.ts";
import type { Context } from "./context.ts";
import { defaultOf } from "./defaults.ts";
import { lowerSpace, membersOf } from "./space.ts";
import { hasLoneSurrogate } from "./surrogates.ts";
import { isSymbolKey, spellSymbolKey } from "./symbol-keys.ts";
import { type OwnParts, type Provenance, valueOf } from "./variants.ts";

export function objectParts(context: Context, type: Type, provenance: Provenance): OwnParts {
  const { reader, tags } = context;
  const form = lazy(() => formOf(type));
  const isReadable = (): boolean => form() === "plain" || form() === "class";
  const leaves = lazy((): readonly Leaf[] => {
    if (!isReadable()) return [];
    return provenance.leaves().length > 0 ? provenance.leaves() : reader.read(() => readCheckerType(reader, type));
  });
  const keys = lazy(() => reader.read(() => keysOf(reader, leaves().slice(0, 1))));
  // A type that extends an open one gains its future fields too.
  const withBases = lazy(() =>
    tags.mayExist ? reader.read(() => leaves().flatMap((leaf) => [leaf, ...shapeOf(reader, leaf).bases])) : [],
  );
  const fields = lazy(() => {
    const ranks = new Map(keys().map((key, rank) => [key.kind === "value" ? String(key.value) : "", rank]));
    const properties = type
      .getProperties()
      .map((symbol, index) => ({ symbol, rank: ranks.get(symbol.name) ?? ranks.size + index }));
    const lowered = properties
      .sort((a, b) => a.rank - b.rank)
      .map(({ symbol }) => lowerField(context, type, symbol, leaves));
    return new Map(lowered.map((field) => [field.name, field]));
  });
  const otherFields = lazy(() => {
    const [index] = type.getIndexInfos();
    return index && lowerSpace(context, index.valueType);
  });
  return {
    kind: "object",
    get form() {
      return form();
    },
    get isInline() {
      return type.isObjectType() && (type.objectFlags & ObjectFlags.Anonymous) !== 0 && !type.getAliasSymbol();
    },
    get hasOtherFields() {
      return otherFields() !== undefined;
    },
    get otherFields() {
      return otherFields();
    },
    get iterates() {
      const isList =
        form() === "builtin" && type.isTypeReference() && /^(?:Iterable|ArrayLike)$/.test(type.getSymbol()?.name ?? "");
      return isList ? lowerSpace(context, context.checker.getTypeArguments(type)[0]!) : undefined;
    },
    get fields() {
      return fields();
    },
    get open() {
      return tags.open(withBases(), "governsFields");
    },
    get exhaustive() {
      return tags.exhaustive(withBases(), "governsFields");
    },
    get problem() {
      return keys().find(isProblem)?.problem ?? keys().map(garbledKey).find(Boolean);
    },
  };
}

function garbledKey(key: Leaf): Problem | undefined {
  return key.kind === "value" && key.at && hasLoneSurrogate(String(key.value))
    ? { message: "the checker cannot give a key that holds half of a surrogate pair, as at", place: placeOf(key.at) }
    : undefined;
}

function formOf(type: Type): ObjectVariant["form"] {
  if (type.isIntersectionType())
    return (
      type
        .getTypes()
        .map((part) => formOf(part))
        .find((form) => form !== "plain") ?? "plain"
    );
  if (!type.isObjectType() || type.isTupleType()) return "builtin";
  if (type.isMappedType()) {
    const [source] = /^(?:Readonly|Required)$/.test(type.getAliasSymbol()?.name ?? "")
      ? type.getAliasTypeArguments()
      : [];
    return source ? formOf(source) : "plain";
  }
  if (type.getCallSignatures().length > 0 || type.getConstructSignatures().length > 0) return "function";
  const symbol = type.getSymbol();
  if (!symbol) return "plain";
  if (symbol.flags & SymbolFlags.Class) return "class";
  if (!(symbol.flags & SymbolFlags.Interface)) return "plain";
  if (symbol.name === "Function") return "function";
  // `Date` and `Map` have methods over hidden state; `RequestInit` is only its fields.
  const isStandardMethod = ({ flags, declarations }: Symbol): boolean =>
    (flags & SymbolFlags.Method) !== 0 && isStandardLibrary(declarations[0]?.path ?? "");
  const hasConstructor =
    (symbol.flags & SymbolFlags.Variable) !== 0 && isStandardLibrary(symbol.declarations[0]?.path ?? "");
  return hasConstructor || type.getProperties().some(isStandardMethod) ? "builtin" : "plain";
}

function lowerField(context: Context, owner: Type, symbol: Symbol, owners: () => readonly Leaf[]): Field {
  const { checker, reader, symbols } = context;
  const { name, flags } = symbol;
  const space = lazy(() =>
    lowerSpace(context, checker.getTypeOfSymbol(symbol), () =>
      memberOf(
        reader,
        owners().map((leaf) => ({ ...leaf, marks: [] })),
        name,
      ),
    ),
  );
  const declarations = lazy(() => symbols.declarationsOf(symbol));
  const isOptional = (flags & SymbolFlags.Optional) !== 0;
  const role = lazy((): Field["role"] => {
    const isClassMember = symbol.declarations.some(
      ({ kind }) => kind !== ts.SyntaxKind.PropertySignature && kind !== ts.SyntaxKind.MethodSignature,
    );
    const isPrivate = (node: ts.Node): boolean =>
      hasModifier(node, ts.SyntaxKind.PrivateKeyword) || hasModifier(node, ts.SyntaxKind.ProtectedKeyword);
    if (/^(?:__|\W)[@#]/.test(symbol.escapedName) || (isClassMember && declarations().some(isPrivate)))
      return "private";
    if (flags & SymbolFlags.Method) return "method";
    return (flags & SymbolFlags.Accessor) === SymbolFlags.GetAccessor ? "getter" : undefined;
  });
  const documented = lazy(() => defaultOf(context, owner, owners()[0], symbol, space()));
  return {
    name,
    isOptional,
    get space() {
      return space();
    },
    get symbolKey() {
      return isSymbolKey(symbol) ? spellSymbolKey(symbol, declarations()) : undefined;
    },
    get role() {
      return role();
    },
    get refusesUndefined() {
      if (!isOptional || !context.view.config.options.exactOptionalPropertyTypes) return !mayBeUndefined(space());
      return !membersOf(checker.getNonMissingTypeOfSymbol(symbol)).some(
        (type) => type.flags & TypeFlags.AnyOrUnknown || (valueOf(type) && valueOf(type)!.value === undefined),
      );
    },
    get declaredAt() {
      const [declaration] = declarations();
      return declaration && placeOf(nameNodeOf(declaration) ?? declaration);
    },
    get default() {
      return documented();
    },
    get isHidden() {
      return declarations().some(
        (node) => context.tags.isForeign(node) && docTagsOf(node).some((tag) => HIDING_TAGS.includes(tag.name)),
      );
    },
  };
}
