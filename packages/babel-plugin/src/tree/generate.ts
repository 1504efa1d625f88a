import type * as Babel from "@babel/core";
import type { Kept, Rewrite } from "@everycase/core";
import { put, walk } from "./slots.ts";

type Node = Babel.types.Node;

const PARSER_OPTIONS: Babel.ParserOptions & { placeholderPattern: false; preserveComments: true } = {
  plugins: ["typescript"],
  allowUndeclaredExports: true,
  // Babel's own placeholders would also be sought in strings, which may be the user's.
  placeholderPattern: false,
  preserveComments: true,
};

/** The nodes of a rewrite, none with a position of its own. `fill` gives the user's node for a kept part. */
export function generate(
  { types: t, template }: typeof Babel,
  { kind, parts }: Rewrite,
  fill: (part: Kept, placeholder: Node) => Node,
): Node[] {
  let prefix = "$kept";
  while (parts.some((part) => typeof part === "string" && part.includes(prefix))) prefix += "$";
  const text = parts.map((part, index) => (typeof part === "string" ? part : placeholderFor(part, prefix + index)));
  const program = template.program.ast(kind === "expression" ? `(${text.join("")}\n)` : text.join(""), PARSER_OPTIONS);

  walk(t, program, (slot, index) => {
    const { node } = slot;
    for (const comment of [node.leadingComments, node.innerComments, node.trailingComments].flat()) {
      if (comment) Object.assign(comment, { start: undefined, end: undefined, loc: undefined });
    }
    const [marker, markedKind] = markerOf(node);
    const isMarked = marker?.type === "Identifier" && marker.name.startsWith(prefix);
    const part = isMarked ? (parts[Number(marker.name.slice(prefix.length))] as Kept) : undefined;
    if (part?.kind !== markedKind) return true;
    put(slot, fill(part, node), index);
    return false;
  });
  return kind === "expression" ? [(program.body[0] as Babel.types.ExpressionStatement).expression] : program.body;
}

function placeholderFor(part: Kept, name: string): string {
  if (part.kind === "method") return ` ${part.head}(${name}) {}`;
  return part.kind === "block" ? `{ ${name}; }` : ` ${name} `;
}

/** Where the name would be if the node were a placeholder, and of which kind. */
function markerOf(node: Node): [Node | undefined, Kept["kind"]] {
  if (node.type === "FunctionExpression") return [node.params[0], "method"];
  if (node.type !== "BlockStatement") return [node, "expression"];
  const [first] = node.body;
  return [first?.type === "ExpressionStatement" ? first.expression : undefined, "block"];
}
