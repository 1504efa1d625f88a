// Which branch is taken is the checker's business, so both are read. What matters here is what `infer` picks up.
import * as ts from "typescript/ast";
import { lazy } from "../../lazy.ts";
import { walk } from "../syntax/nodes.ts";
import { infer, typeParameterNamed } from "./inference.ts";
import { areValues, bind, distinct, isProblem, type Leaf, type Scope, type Written } from "./leaf.ts";
import type { Reader } from "./reader.ts";
import { shapeOf } from "./shapes.ts";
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
    const verdict = decide(subject(), readType(reader, node.extendsType, outer), node);
    return distinct([
      ...(verdict === false ? [] : readType(reader, node.trueType, inner)),
      ...(verdict === true ? [] : readType(reader, node.falseType, outer)),
    ]);
  };
  if (!parameter) return branches(checked, scope);
  return checked().flatMap((leaf) => branches(() => [leaf], bind(scope, [[parameter, () => [leaf]]])));
}

/** Between plain literals the branch is evident, and taking it keeps a translation of a union in that union's order. */
function decide(
  subject: readonly Leaf[],
  filter: readonly Leaf[],
  { checkType, extendsType: written }: ts.ConditionalTypeNode,
): boolean | undefined {
  // `string extends keyof T` asks for an index signature, whose values would mix those of all the fields.
  if (checkType.kind === ts.SyntaxKind.StringKeyword && ts.isTypeOperatorNode(written) && areValues(filter))
    return false;
  const isSpelledOut =
    ts.isLiteralTypeNode(written) ||
    (ts.isUnionTypeNode(written) && written.types.every((type) => ts.isLiteralTypeNode(type)));
  const [only] = subject;
  // A recursion over a tuple ends when no element is left to take.
  const tuple = ts.isTypeOperatorNode(written) ? written.type : written;
  const takesOne = ts.isTupleTypeNode(tuple) && tuple.elements.some((type) => ts.isInferTypeNode(type));
  if (takesOne && subject.length === 1 && only?.kind === "list" && only.items().length === 0) return false;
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
