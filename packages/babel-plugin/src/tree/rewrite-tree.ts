import type * as Babel from "@babel/core";
import type { Kept, Rewrite } from "@everycase/core";
import { generate } from "./generate.ts";
import { listOf, put, type Slot } from "./slots.ts";
import { indexSpans } from "./spans.ts";

type Node = Babel.types.Node;
type Comment = Babel.types.Comment;

/** Applies rewrites to the bare nodes. The caller rebuilds the scopes. */
export function rewriteTree(babel: typeof Babel, file: Babel.BabelFile, rewrites: readonly Rewrite[]): void {
  const slotOf = indexSpans(babel.types, file, rewrites);
  const commentsByStart = new Map(file.ast.comments?.map((comment) => [comment.start, comment]));
  const replacements = new Map<Node, Node>();

  // Backwards, so that the rewrites inside a kept part are done before it moves.
  for (const rewrite of rewrites.toReversed()) {
    const slot = slotOf(rewrite);
    const loose = rewrite.comments.flatMap(({ start }) => commentsByStart.get(start) ?? []);
    const commentsBefore = new Map<Kept, Comment[]>();
    let taken = 0;
    for (const part of rewrite.parts) {
      if (typeof part === "string") continue;
      const from = taken;
      while (taken < loose.length && loose[taken]!.start! < part.start) taken++;
      commentsBefore.set(part, loose.slice(from, taken));
    }

    const looseSet = new Set(loose);
    const notLoose = (comments: Comment[] | null | undefined) => comments?.filter((one) => !looseSet.has(one));
    const nodes = generate(babel, rewrite, (part, placeholder) => {
      const original = slotOf(part).node;
      const kept =
        part.kind === "method" ? asFunction(original, placeholder) : (replacements.get(original) ?? original);
      kept.leadingComments = join(
        placeholder.leadingComments,
        commentsBefore.get(part),
        notLoose(kept.leadingComments),
      );
      kept.trailingComments = join(notLoose(kept.trailingComments), placeholder.trailingComments);
      return kept;
    });
    replace(babel.types, slot, nodes, loose.slice(taken));
    if (nodes[0]) replacements.set(slot.node, nodes[0]);
  }
}

function asFunction(method: Node, head: Node): Node {
  const { params, body, returnType, typeParameters, innerComments, start, end, loc } =
    method as Babel.types.ObjectMethod;
  return { ...head, params, body, returnType, typeParameters, innerComments, start, end, loc } as Node;
}

function replace(t: typeof Babel.types, slot: Slot, nodes: Node[], lastComments: Comment[]): void {
  const { node: original } = slot;
  const list = listOf(slot);
  if (!list && nodes.length !== 1) nodes = [t.blockStatement(nodes as Babel.types.Statement[])];
  const [first, last] = [nodes[0], nodes.at(-1)];
  if (first && last) {
    first.leadingComments = join(original.leadingComments, first.leadingComments);
    last.trailingComments = join(last.trailingComments, lastComments, original.trailingComments);
    // Source maps and coverage then lead from the generated code to the macro.
    if (first === last && !first.loc)
      Object.assign(first, { start: original.start, end: original.end, loc: original.loc });
  }
  if (!list) return put(slot, first!);

  const index = list.indexOf(original);
  const following = list.splice(index).slice(1);
  for (const node of [...nodes, ...following]) list.push(node);
  if (first) return;
  const comments = join(original.leadingComments, lastComments, original.trailingComments);
  const [previous, next] = [list[index - 1], list[index]];
  if (next) next.leadingComments = join(comments, next.leadingComments);
  else if (previous) previous.trailingComments = join(previous.trailingComments, comments);
  else slot.parent.innerComments = join(slot.parent.innerComments, comments);
}

/** Babel attaches a comment between two nodes to both. */
function join(...lists: (readonly Comment[] | null | undefined)[]): Comment[] | null {
  const comments = [...new Set(lists.flatMap((list) => list ?? []))];
  return comments.length > 0 ? comments : null;
}
