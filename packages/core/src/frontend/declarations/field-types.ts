// A type that is written in a field has no name to carry a tag, but the settings can tag it by a path.
import * as ts from "typescript/ast";
import { remember } from "../../lazy.ts";
import type { Leaf, Mark } from "./leaf.ts";

/** The type that is written for a field's values: the `"a" | "b"` in `modes?: ("a" | "b")[] | null`. */
export function valueTypeOf(field: ts.Node): ts.Node | undefined {
  let type: ts.Node | undefined =
    ts.isPropertySignatureDeclaration(field) || ts.isPropertyDeclaration(field) ? field.type : undefined;
  for (let inner = type; inner; inner = wrappedIn(inner)) type = inner;
  return type;
}

function wrappedIn(type: ts.Node): ts.Node | undefined {
  if (ts.isParenthesizedTypeNode(type)) return type.type;
  if (ts.isArrayTypeNode(type)) return type.elementType;
  if (ts.isTypeOperatorNode(type)) return type.operator === ts.SyntaxKind.ReadonlyKeyword ? type.type : undefined;
  if (ts.isTypeReferenceNode(type))
    return type.typeArguments && /^(?:Readonly)?Array$/.test(type.typeName.getText())
      ? type.typeArguments[0]
      : undefined;
  if (!ts.isUnionTypeNode(type) || type.types.length > 3) return undefined;
  const [only, second] = type.types.filter((member) => !/^(?:null|undefined)$/.test(member.getText()));
  return second ? undefined : only;
}

const marks = new WeakMap<ts.Node, Mark>();

/** The mark of `node`, which was read as `leaves`, if it is the type of a field's values. */
export function fieldMarks(node: ts.Node, leaves: readonly Leaf[]): Mark[] {
  let field = node.parent;
  while (wrappedIn(field)) field = field.parent;
  if (valueTypeOf(field) !== node) return [];
  const isRecord = leaves.length === 1 && (leaves[0]!.kind === "object" || leaves[0]!.kind === "intersection");
  const mark = { governsVariants: !isRecord, governsFields: isRecord, hides: false, isDefault: false };
  return [remember(marks, node, () => ({ declaration: node, ...mark }))];
}
