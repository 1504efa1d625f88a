// Which branch is taken is the checker's business, so both are read. What matters here is what `infer` picks up.
import * as ts from "typescript/ast";
import { lazy } from "../../lazy.ts";
import { keyOf, nameNodeOf, walk } from "../syntax/nodes.ts";
import { bind, isProblem, type Leaf, listLeaf, type Scope, TOP, type Written } from "./leaf.ts";
import type { Reader } from "./reader.ts";
import { awaited, elementsOf, itemOf, memberOf, parameterOf, resultOf, shapeOf, signaturesOf } from "./shapes.ts";
import { deferType, readType } from "./types.ts";

export function readConditional(reader: Reader, node: ts.ConditionalTypeNode, scope: Scope): readonly Leaf[] {
  const checked = deferType(reader, node.checkType, scope);
  const parameter = typeParameterNamed(reader, node.checkType);
  const inferred: ts.Node[] = [];
  const collect = (child: ts.Node): void => void (ts.isInferTypeNode(child) && inferred.push(child.typeParameter));
  collect(node.extendsType);
  walk(node.extendsType, collect);

  // An unresolved filter is `any` to the checker, which then silently keeps or drops everything.
  const problems = [
    ...checked().filter(isProblem),
    ...problemsIn(reader, readType(reader, node.extendsType, scope), 0),
  ];
  if (problems.length > 0) return problems;

  // `Extract` names the variants that it wants, so its result does not grow with the type.
  const isExtract =
    parameter &&
    typeParameterNamed(reader, node.trueType) === parameter &&
    node.falseType.kind === ts.SyntaxKind.NeverKeyword &&
    !ts.isKeywordTypeNode(node.extendsType);
  if (isExtract)
    return checked().map((leaf) => ({
      ...leaf,
      marks: leaf.marks.map((mark) => ({ ...mark, governsVariants: false })),
    }));

  const branches = (subject: Written, outer: Scope): Leaf[] => {
    const inner = bind(
      outer,
      inferred.map((name) => [name, lazy(() => infer(reader, name, node.extendsType, subject))]),
    );
    const verdict = decide(subject(), readType(reader, node.extendsType, outer), node.extendsType);
    return [
      ...(verdict === false ? [] : readType(reader, node.trueType, inner)),
      ...(verdict === true ? [] : readType(reader, node.falseType, outer)),
    ];
  };
  if (!parameter) return branches(checked, scope);
  return checked().flatMap((leaf) => branches(() => [leaf], bind(scope, [[parameter, () => [leaf]]])));
}

/** Between plain literals the branch is evident, and taking it keeps a translation of a union in that union's order. */
function decide(subject: readonly Leaf[], filter: readonly Leaf[], written: ts.Node): boolean | undefined {
  const isSpelledOut =
    ts.isLiteralTypeNode(written) ||
    (ts.isUnionTypeNode(written) && written.types.every((type) => ts.isLiteralTypeNode(type)));
  const [only] = subject;
  if (!isSpelledOut || subject.length !== 1 || only?.kind !== "value") return undefined;
  return filter.some((leaf) => leaf.kind === "value" && leaf.value === only.value);
}

function problemsIn(reader: Reader, leaves: readonly Leaf[], depth: number): Leaf[] {
  return leaves.flatMap((leaf) => {
    if (isProblem(leaf)) return [leaf];
    const isInline = leaf.kind === "object" && leaf.nodes.every((node) => ts.isTypeLiteralNode(node));
    const parts =
      depth > 2
        ? []
        : isInline
          ? [...shapeOf(reader, leaf).members.values()].map(({ written }) => written)
          : leaf.kind === "list"
            ? leaf.items()
            : [];
    return parts.flatMap((part) => problemsIn(reader, part(), depth + 1));
  });
}

function typeParameterNamed(reader: Reader, type: ts.Node): ts.Node | undefined {
  if (!ts.isTypeReferenceNode(type) || !ts.isIdentifier(type.typeName) || type.typeArguments) return undefined;
  const symbol = reader.symbols.bindingOf(type.typeName);
  const isParameter = symbol?.declarations[0]?.kind === ts.SyntaxKind.TypeParameter;
  return isParameter ? reader.symbols.declarationsOf(symbol)[0] : undefined;
}

/** What `parameter` stands for when `subject` is matched against the type `pattern`. */
export function infer(reader: Reader, parameter: ts.Node, pattern: ts.Node, subject: Written): readonly Leaf[] {
  const name = nameNodeOf(parameter)!.getText();
  if (!pattern.getText().includes(name)) return [];
  const inner = (type: ts.Node | undefined, part: Written): readonly Leaf[] =>
    type ? reader.step(() => infer(reader, parameter, type, part)) : [];

  if (ts.isInferTypeNode(pattern)) return pattern.typeParameter === parameter ? subject() : [];
  if (typeParameterNamed(reader, pattern) === parameter) return subject();
  if (
    ts.isParenthesizedTypeNode(pattern) ||
    ts.isTypeOperatorNode(pattern) ||
    ts.isNamedTupleMember(pattern) ||
    ts.isRestTypeNode(pattern)
  )
    return inner(pattern.type, subject);
  if (ts.isUnionOrIntersectionTypeNode(pattern)) return [...pattern.types].flatMap((type) => inner(type, subject));
  if (ts.isArrayTypeNode(pattern)) return inner(pattern.elementType, () => elementsOf(reader, subject()));
  if (ts.isTupleTypeNode(pattern)) {
    return [...pattern.elements].flatMap((element, index) =>
      inner(
        element,
        ts.isRestTypeNode(element) ? () => withoutFirst(subject(), index) : () => itemOf(reader, subject(), index),
      ),
    );
  }
  if (ts.isTypeLiteralNode(pattern)) {
    return [...pattern.members].flatMap((member) => {
      const key = ts.isPropertySignatureDeclaration(member) ? keyOf(member.name) : undefined;
      return key === undefined
        ? []
        : inner((member as ts.PropertySignatureDeclaration).type, () => memberOf(reader, subject(), key));
    });
  }
  if (ts.isFunctionTypeNode(pattern) || ts.isConstructorTypeNode(pattern)) {
    const parameters = [...pattern.parameters].flatMap(({ type, dotDotDotToken }, index) =>
      inner(type, () =>
        dotDotDotToken ? parameterList(reader, subject(), index) : parameterOf(reader, subject(), index),
      ),
    );
    return [...inner(pattern.type, () => resultOf(reader, subject())), ...parameters];
  }
  if (ts.isTemplateLiteralTypeNode(pattern)) return inferFromText(pattern, parameter, subject());
  if (!ts.isTypeReferenceNode(pattern)) return [];
  return [...(pattern.typeArguments ?? [])].flatMap((argument, index) =>
    inner(argument, () => typeArgumentOf(reader, pattern, subject(), index)),
  );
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

function withoutFirst(leaves: readonly Leaf[], count: number): Leaf[] {
  return leaves.flatMap((leaf) =>
    leaf.kind === "list" && leaf.items().length > count ? [{ ...leaf, items: () => leaf.items().slice(count) }] : [],
  );
}

function typeArgumentOf(
  reader: Reader,
  pattern: ts.TypeReferenceNode,
  subject: readonly Leaf[],
  index: number,
): readonly Leaf[] {
  const name = pattern.typeName.getText();
  if (/^(?:Readonly|NoInfer|Partial)$/.test(name)) return subject;
  if (/^(?:Promise|PromiseLike)$/.test(name)) return awaited(subject);
  if (/^(?:Array|ReadonlyArray|ArrayLike|Iterable)$/.test(name)) return elementsOf(reader, subject);
  const [generic] = readType(reader, pattern, TOP);
  return subject.flatMap((leaf) =>
    leaf.kind === "object" && generic?.kind === "object" && leaf.nodes[0] === generic.nodes[0]
      ? (leaf.typeArguments[index]?.() ?? [])
      : [],
  );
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
