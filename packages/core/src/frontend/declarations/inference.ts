// Finds what a type parameter stands for, by laying the type that mentions it over the leaves of another.
import * as ts from "typescript/ast";
import { keyOf, nameNodeOf } from "../syntax/nodes.ts";
import { distinct, type Leaf, listLeaf, type Written } from "./leaf.ts";
import type { Reader } from "./reader.ts";
import {
  awaited,
  elementsOf,
  itemOf,
  itemsOf,
  memberOf,
  parameterOf,
  resultOf,
  shapeOf,
  signaturesOf,
} from "./shapes.ts";
import { isRest } from "./types.ts";

export function typeParameterNamed(reader: Reader, type: ts.Node): ts.Node | undefined {
  if (!ts.isTypeReferenceNode(type) || !ts.isIdentifier(type.typeName) || type.typeArguments) return undefined;
  const symbol = reader.symbols.bindingOf(type.typeName);
  const isParameter = symbol?.declarations[0]?.kind === ts.SyntaxKind.TypeParameter;
  return isParameter ? reader.symbols.declarationsOf(symbol)[0] : undefined;
}

/**
 * What `parameter` stands for when `subject` is matched against the type `pattern`.
 * `entered` holds the parameters of the generic types that `pattern` is inside, which ends recursive ones.
 */
export function infer(
  reader: Reader,
  parameter: ts.Node,
  pattern: ts.Node,
  subject: Written,
  entered: readonly ts.Node[] = [],
): readonly Leaf[] {
  const name = nameNodeOf(parameter)!.getText();
  if (!pattern.getText().includes(name)) return [];
  const inner = (type: ts.Node | undefined, part: Written): readonly Leaf[] =>
    type ? reader.step(() => infer(reader, parameter, type, part, entered)) : [];

  if (ts.isInferTypeNode(pattern)) return pattern.typeParameter === parameter ? subject() : [];
  if (typeParameterNamed(reader, pattern) === parameter) return subject();
  if (
    ts.isParenthesizedTypeNode(pattern) ||
    ts.isTypeOperatorNode(pattern) ||
    ts.isNamedTupleMember(pattern) ||
    ts.isRestTypeNode(pattern)
  )
    return inner(pattern.type, subject);
  if (ts.isUnionOrIntersectionTypeNode(pattern))
    return distinct([...pattern.types].flatMap((type) => inner(type, subject)));
  if (ts.isConditionalTypeNode(pattern))
    return firstFound([pattern.trueType, pattern.falseType], (type) => inner(type, subject));
  // `{ [K in keyof T]: T[K] }` changes no more than modifiers.
  if (ts.isMappedTypeNode(pattern))
    return ts.isTypeOperatorNode(pattern.typeParameter.constraint!) &&
      pattern.type &&
      ts.isIndexedAccessTypeNode(pattern.type)
      ? inner(pattern.typeParameter.constraint, subject)
      : [];
  if (ts.isArrayTypeNode(pattern)) return inner(pattern.elementType, () => elementsOf(reader, subject()));
  if (ts.isTupleTypeNode(pattern)) {
    const elements = [...pattern.elements];
    const rest = elements.findIndex(isRest);
    return elements.flatMap((element, index) =>
      inner(element, () => {
        if (rest < 0 || index < rest) return itemOf(reader, subject(), index);
        const after = elements.length - 1 - index;
        if (index === rest) return trimmed(subject(), index, after);
        return subject().flatMap((leaf) =>
          itemOf(reader, [leaf], Math.max(0, (itemsOf(reader, leaf)?.length ?? 0) - 1 - after)),
        );
      }),
    );
  }
  if (ts.isTypeLiteralNode(pattern)) return firstFound(pattern.members, (member) => inner(member, subject));
  if (ts.isPropertySignatureDeclaration(pattern) || ts.isPropertyDeclaration(pattern)) {
    const key = keyOf(pattern.name);
    return key === undefined ? [] : inner(pattern.type, () => memberOf(reader, subject(), key));
  }
  if (
    ts.isFunctionTypeNode(pattern) ||
    ts.isConstructorTypeNode(pattern) ||
    ts.isCallSignatureDeclaration(pattern) ||
    ts.isConstructSignatureDeclaration(pattern)
  ) {
    const parameters = [...pattern.parameters].flatMap(({ type, dotDotDotToken }, index) =>
      inner(type, () =>
        dotDotDotToken ? parameterList(reader, subject(), index) : parameterOf(reader, subject(), index),
      ),
    );
    return [...inner(pattern.type, () => resultOf(reader, subject())), ...parameters];
  }
  if (ts.isTemplateLiteralTypeNode(pattern)) return inferFromText(pattern, parameter, subject());
  const generic = ts.isTypeReferenceNode(pattern)
    ? pattern.typeName
    : ts.isExpressionWithTypeArguments(pattern) && pattern.expression;
  if (!generic) return [];
  return [...((pattern as ts.TypeReferenceNode).typeArguments ?? [])].flatMap((argument, index) =>
    inner(argument, () => typeArgumentOf(reader, generic, subject(), index, entered)),
  );
}

function firstFound<T>(items: Iterable<T>, find: (item: T) => readonly Leaf[]): readonly Leaf[] {
  for (const item of items) {
    const found = find(item);
    if (found.some((leaf) => leaf.kind !== "plain")) return found;
  }
  return [];
}

function parameterList(reader: Reader, functions: readonly Leaf[], from: number): Leaf[] {
  return signaturesOf(reader, functions).map((signature) =>
    listLeaf(
      () =>
        [...signature.node.parameters]
          .slice(from)
          .map((_, index) => () => parameterOf(reader, [signature], from + index)),
      undefined,
    ),
  );
}

/** What a rest stands for, between `before` and `after` other elements. */
function trimmed(leaves: readonly Leaf[], before: number, after: number): Leaf[] {
  return leaves.flatMap((leaf) => {
    if (leaf.kind !== "list") return [];
    const items = leaf.items().slice(before, after > 0 ? -after : undefined);
    // An empty rest still matters if it comes first: what is put after it starts at 0.
    return items.length > 0 || after > 0 ? [{ ...leaf, items: () => items }] : [];
  });
}

/** The type argument at `index` that would make `generic` into `subject`. */
function typeArgumentOf(
  reader: Reader,
  generic: ts.Node,
  subject: readonly Leaf[],
  index: number,
  entered: readonly ts.Node[],
): readonly Leaf[] {
  const name = generic.getText();
  if (/^(?:Readonly|NoInfer|Partial)$/.test(name)) return subject;
  if (/^(?:Promise|PromiseLike)$/.test(name)) return awaited(subject);
  if (/^(?:Array|ReadonlyArray|ArrayLike|Iterable)$/.test(name)) return elementsOf(reader, subject);
  const symbol = subject.length > 0 ? reader.symbols.resolve(generic) : undefined;
  const declarations = (symbol ? reader.symbols.homeDeclarationsOf(symbol) : []).filter(
    (node) => ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node),
  );
  const [declaration] = declarations;
  const parameter = declaration?.typeParameters?.[index];
  if (!declaration || !parameter) return [];
  const parts: ts.Node[] = ts.isTypeAliasDeclaration(declaration)
    ? [declaration.type]
    : [...declaration.members, ...(declaration.heritageClauses?.[0]?.types ?? [])];
  const byStructure = (leaves: readonly Leaf[]): readonly Leaf[] =>
    entered.includes(parameter)
      ? []
      : firstFound(parts, (part) => infer(reader, parameter, part, () => leaves, [...entered, parameter]));
  if (ts.isTypeAliasDeclaration(declaration)) return byStructure(subject);
  const isInstance = (leaf: Leaf): leaf is Leaf & { kind: "object" } =>
    leaf.kind === "object" && declarations.some((node) => node === leaf.nodes[0]);
  return subject.flatMap((leaf) => {
    const instance = isInstance(leaf) ? leaf : shapeOf(reader, leaf).bases.find(isInstance);
    const bound = instance?.scope.bindings;
    const given = bound && declarations.map((node) => bound.get(node.typeParameters![index]!)).find(Boolean);
    return given ? given() : byStructure([leaf]);
  });
}

/** Only the plain case, one hole between a prefix and a suffix. */
function inferFromText(
  { head, templateSpans }: ts.TemplateLiteralTypeNode,
  parameter: ts.Node,
  subject: readonly Leaf[],
): Leaf[] {
  const [span] = templateSpans;
  if (templateSpans.length !== 1 || !span || !ts.isInferTypeNode(span.type) || span.type.typeParameter !== parameter)
    return [];
  return subject.flatMap((leaf) => {
    if (leaf.kind !== "value" || typeof leaf.value !== "string") return [];
    const isMatch = leaf.value.startsWith(head.text) && leaf.value.endsWith(span.literal.text);
    return isMatch
      ? [{ ...leaf, value: leaf.value.slice(head.text.length, leaf.value.length - span.literal.text.length) }]
      : [];
  });
}
