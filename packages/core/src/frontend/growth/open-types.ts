// The open types that bind a file, and the programs in which they have grown.
import * as ts from "typescript/ast";
import type { Program } from "typescript/sync";
import { type Insertion, overlayOf } from "../../checker/overlay.ts";
import { Reach } from "../../checker/reach.ts";
import { remember } from "../../lazy.ts";
import type { Tag } from "../../spaces/space.ts";
import { markOf } from "../declarations/marks.ts";
import { walk } from "../syntax/nodes.ts";
import type { Context } from "../types/context.ts";
import { listedDeclarations } from "../types/listed-types.ts";
import { type Growth, growthsOf } from "./additions.ts";

export interface OpenTypes {
  readonly reach: Reach;
  /** Those that the file itself declares included, in an order that depends on no other file. */
  growths(): readonly Growth[];
}

class Known {
  readonly bySituation = new Map<string, OpenTypes>();
  /** A file that declares a listed type is a situation of its own, and generators write hundreds of those. */
  readonly growths = new Map<string, readonly Growth[]>();
}

/** Files of one package and with the same settings share the answer, and so share one grown program. */
export function openTypesOf(context: Context): OpenTypes {
  const { view, source, settings } = context;
  const own = view.packageOf(source.fileName);
  const allListed = listedDeclarations(view, settings.listedTypes, "nonExhaustive", source.fileName);
  const listed = allListed.filter(({ node }) => node.getSourceFile().fileName !== source.fileName);
  const entries = settings.listedTypes.map(({ tag, directory, module, name }) => [tag, directory, module, name]);
  const scope = JSON.stringify([own, entries]);
  const known = view.service(Known);
  return remember(known.bySituation, listed.length < allListed.length ? scope + source.fileName : scope, () => {
    const tagged = view.layout.taggedFiles().filter((file) => view.packageOf(file) !== own);
    const growths = (): readonly Growth[] =>
      remember(known.growths, scope, () => {
        const declarations = [
          ...tagged.sort().flatMap((file) => taggedIn(view.program.getSourceFile(file)!)),
          ...allListed,
        ];
        const tags = new Map<ts.Node, Tag>();
        for (const { node, tag } of declarations) remember(tags, node, () => tag);
        return growthsOf(context, tags);
      });
    const listedFiles = new Set(listed.map(({ node }) => node.getSourceFile().fileName));
    return { reach: new Reach(view, [...tagged, ...listedFiles]), growths };
  });
}

/** The growths that bind a file. A type that is derived from a table of that very file is the file's to keep in step. */
export function growthsFor(context: Context): readonly Growth[] {
  const all = openTypesOf(context).growths();
  const isOwn = ({ insertions }: Growth): boolean =>
    insertions.some(({ source }) => source.fileName === context.source.fileName);
  return all.some(isOwn) ? all.filter((growth) => !isOwn(growth)) : all;
}

function taggedIn(file: ts.SourceFile): { node: ts.Node; tag: Tag }[] {
  const found: { node: ts.Node; tag: Tag }[] = [];
  walk(file, (node) => {
    const isVariant = ts.isTypeLiteralNode(node) && ts.isUnionTypeNode(node.parent);
    const mayBeTagged =
      isVariant ||
      ts.isTypeAliasDeclaration(node) ||
      ts.isEnumDeclaration(node) ||
      ts.isInterfaceDeclaration(node) ||
      ts.isClassDeclaration(node);
    const tag = mayBeTagged ? markOf(node, "nothing").nonExhaustive : undefined;
    if (tag) found.push({ node, tag });
    return file.text.slice(node.pos, node.end).includes("@nonExhaustive");
  });
  return found;
}

const keys = new WeakMap<readonly Growth[], string>();

/** The program in which these types have grown, and `others` are made too. */
export function grownProgram(
  { view }: Context,
  growths: readonly Growth[],
  others: readonly Insertion[] = [],
): Program {
  const key = remember(keys, growths, () => `grown ${growths.map(({ id }) => id).join()}`);
  return overlayOf(view, [key, ...others.map(keyOf)].join("\n"), () => insertionsOf(growths, others));
}

/** Two types may ask for the same addition to a third. */
export function insertionsOf(growths: readonly Growth[], others: readonly Insertion[] = []): Insertion[] {
  const all = [...growths.flatMap(({ insertions }) => insertions), ...others];
  return [...new Map(all.map((insertion) => [keyOf(insertion), insertion])).values()];
}

function keyOf({ source, offset, text }: Insertion): string {
  return `${source.fileName} ${offset} ${text}`;
}
