import * as ts from "typescript/ast";
import type { Rewrite } from "../../rewrite/rewrite.ts";
import { commentsIn } from "../syntax/comments.ts";
import { spanOf } from "../syntax/nodes.ts";
import { mayRunOn } from "./code.ts";
import { inPlaceOfRemoved } from "./placement.ts";

/** A name imported from "everycase". */
export interface Binding {
  readonly statement: ts.Node;
  readonly local: ts.Identifier;
  /** None for a namespace. */
  readonly imported: string | undefined;
  isUsedAsType: boolean;
}

export function removeImports(
  file: ts.SourceFile,
  statements: readonly ts.Node[],
  bindings: readonly Binding[],
  embedded: boolean,
): Rewrite[] {
  const isModuleSyntax = (node: ts.Node): boolean =>
    !statements.includes(node) &&
    /^(?:import\b(?![(.])|export\b)/.test(file.text.slice(node.getStart(), node.getStart() + 8));
  // Without its last import a file would turn into a sloppy script.
  let needsExport =
    !embedded &&
    !file.fileName.endsWith(".cts") &&
    !statements.some(ts.isImportEqualsDeclaration) &&
    !file.statements.some(isModuleSyntax);
  return statements.map((statement) => {
    // Types that annotations still name stay imported as types, which every compiler erases.
    const types = bindings.filter((binding) => binding.statement === statement && binding.isUsedAsType);
    const parts = types.map(({ local, imported }) => {
      const clause =
        imported === undefined
          ? `* as ${local.text}`
          : imported === local.text
            ? `{ ${imported} }`
            : `{ ${imported} as ${local.text} }`;
      return `import type ${clause} from "everycase";`;
    });
    if (needsExport && parts.length === 0) parts.push("export {};");
    parts.push(...inPlaceOfRemoved(statement));
    needsExport = false;
    const span = spanOf(statement);
    return {
      kind: "statement",
      ...span,
      parts: parts.length ? [parts.join(" ")] : [],
      comments: commentsIn(file, span),
      needsSemicolon: mayRunOn(statement) && !statements.some(({ end }) => end === statement.pos),
    };
  });
}
