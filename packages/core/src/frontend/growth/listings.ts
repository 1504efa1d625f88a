// A library's constants that list each value of an open type, as keys or as elements. Their author keeps them complete,
// though declarations lose the tie: `{ … } satisfies Record<Dish, number>` is published as a plain object type.
import * as ts from "typescript/ast";
import { TypeFlags } from "typescript/sync";
import type { Insertion } from "../../checker/overlay.ts";
import type { View } from "../../checker/view.ts";
import { remember } from "../../lazy.ts";
import { unwrap, walk } from "../syntax/nodes.ts";
import type { Context } from "../types/context.ts";
import { valueOf } from "../types/variants.ts";
import { append, insert, tupleOf, typeDeclaredBy } from "./insertions.ts";

type Table = ts.TypeLiteralNode | ts.ObjectLiteralExpression;
type List = ts.TupleTypeNode | ts.ArrayLiteralExpression;

export interface Newcomer {
  /** Its value, as a literal. */
  readonly code: string;
  /** Its name, if it is a member of an enum. */
  readonly member?: string | undefined;
}

class Constants {
  readonly byPackage = new Map<string | undefined, readonly (Table | List)[]>();
}

/** `values` are the present ones of the type that `node` declares. */
export function growListings(
  context: Context,
  node: ts.Node,
  values: readonly unknown[],
  newcomer: Newcomer,
): Insertion[] {
  const { view, tags } = context;
  const known = new Set(values.map(String));
  // One key may be alike by chance. The user's own tables are what the rule is about.
  if (known.size < 2 || !tags.isForeign(node) || !/^(?:".*"|\d+)$/.test(newcomer.code)) return [];
  const root = view.packageOf(node.getSourceFile().fileName);
  return remember(view.service(Constants).byPackage, root, () => constantsOf(view, root)).flatMap((constant) =>
    ts.isTupleTypeNode(constant) || ts.isArrayLiteralExpression(constant)
      ? growList(context, constant, known, newcomer)
      : growTable(context, constant, known, newcomer),
  );
}

function areAll(found: readonly string[], known: ReadonlySet<string>): boolean {
  return new Set(found).size === known.size && found.every((value) => known.has(value));
}

function growList(context: Context, list: List, known: ReadonlySet<string>, { code, member }: Newcomer): Insertion[] {
  if (list.elements.length !== known.size) return [];
  const elements: readonly ts.Node[] = [...list.elements];
  const values = elements.flatMap((element) => {
    const type = typeDeclaredBy(context, element);
    const literal = Boolean(type.flags & TypeFlags.EnumLike) === (member !== undefined) && valueOf(type);
    return literal ? [String(literal.value)] : [];
  });
  if (!areAll(values, known)) return [];
  const owner = /^(.+\.)[\w$]+$/.exec(elements[0]!.getText())?.[1];
  if (member === undefined) return [append(list, list.elements, code)];
  return owner ? [append(list, list.elements, owner + member)] : [];
}

/** The new entry repeats the first, unless each key stands for itself. */
function growTable(context: Context, table: Table, known: ReadonlySet<string>, { code }: Newcomer): Insertion[] {
  const isType = ts.isTypeLiteralNode(table);
  const entries = isType ? table.members : table.properties;
  if (entries.length !== known.size) return [];
  const fields = typeDeclaredBy(context, table).getProperties();
  const keys = fields.map(({ name }) => name);
  if (!areAll(keys, known)) return [];
  const isMirror = context.checker.getTypeOfSymbol(fields).every((type, index) => valueOf(type)?.value === keys[index]);
  const first = entries[0]!;
  const written = ts.isPropertySignatureDeclaration(first)
    ? first.type
    : ts.isPropertyAssignment(first)
      ? first.initializer
      : undefined;
  const entry = isMirror ? code : (written?.getText() ?? (isType ? "any" : "0 as any"));
  return [insert(table, entries.pos, `${code}: ${entry},`)];
}

const MAY_HOLD_LISTING = /\bconst\s+[\w$]+\s*[:=]\s*(?:Readonly<|readonly\s+)?[{[]/;

function constantsOf(view: View, root: string | undefined): (Table | List)[] {
  const found: (Table | List)[] = [];
  const bare = (type: ts.Node): ts.Node =>
    (ts.isTypeReferenceNode(type) && type.typeName.getText() === "Readonly" && type.typeArguments?.[0]) || type;
  for (const file of view.layout.filesOfPackage(root)) {
    if (!MAY_HOLD_LISTING.test(view.connection.disk.read(file) ?? "")) continue;
    walk(view.program.getSourceFile(file)!, (node) => {
      if (!ts.isVariableDeclaration(node))
        return (
          ts.isVariableStatement(node) ||
          ts.isVariableDeclarationList(node) ||
          ts.isModuleDeclaration(node) ||
          ts.isModuleBlock(node)
        );
      const body = node.type
        ? (tupleOf(bare(node.type)) ?? bare(node.type))
        : node.initializer && unwrap(node.initializer);
      const isListing =
        body &&
        (ts.isTypeLiteralNode(body) ||
          ts.isObjectLiteralExpression(body) ||
          ts.isTupleTypeNode(body) ||
          ts.isArrayLiteralExpression(body));
      if (isListing) found.push(body);
      return false;
    });
  }
  return found;
}
