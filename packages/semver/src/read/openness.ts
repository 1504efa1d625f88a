// What the doc tags say of a type. It comes from the spaces that the checks use, so that both agree on what is open.
// Spaces are costly by the ten thousand, so they are formed only where a tag can matter.
import * as ts from "typescript/ast";
import type { Symbol, Type } from "typescript/sync";
import type { OpenTag } from "../surface.ts";
import { literalId } from "@everycase/core/spaces/build.ts";
import type { Tag, Variant } from "@everycase/core/spaces/space.ts";
import { HIDING_TAGS } from "@everycase/core/frontend/doc-tags.ts";
import type { Context } from "@everycase/core/frontend/types/context.ts";
import { lowerSpace } from "@everycase/core/frontend/types/space.ts";
import { Tags } from "@everycase/core/frontend/types/tags.ts";
import { valueOf } from "@everycase/core/frontend/types/variants.ts";
import { nodeAt } from "@everycase/core/frontend/syntax/nodes.ts";
import { readCheckerType } from "@everycase/core/frontend/declarations/checker-types.ts";
import { TOP, type Written } from "@everycase/core/frontend/declarations/leaf.ts";
import { readNamedType } from "@everycase/core/frontend/declarations/references.ts";
import { itemOf } from "@everycase/core/frontend/declarations/shapes.ts";
import { readDeclaration } from "@everycase/core/frontend/declarations/values.ts";

/** Every tag binds, as it does in any other package. */
export class TagsFromOutside extends Tags {
  override isForeign(): boolean {
    return true;
  }
}

export interface Tagged {
  readonly tag: OpenTag | undefined;
  variantOf(member: Type): Variant | undefined;
}

const HIDING_TAG = new RegExp(`@(?:${HIDING_TAGS.join("|")})\\b`, "g");

/** Most such tags are on functions, classes and their members, none of which is a literal beside a marker. */
export function mayHideLiterals(file: ts.SourceFile): boolean {
  const isCode = (node: ts.Node): boolean => ts.isClassDeclaration(node) || ts.isFunctionDeclaration(node);
  return [...file.text.matchAll(HIDING_TAG)].some(({ index }) => !ts.findAncestor(nodeAt(file, index), isCode));
}

export function readTags(context: Context, type: Type, written: Written): Tagged {
  const { open, members } = lowerSpace(context, type, written);
  const byId = new Map(members.map((variant) => [variant.id, variant]));
  return {
    tag: open === "marker" ? undefined : openTagOf(open),
    variantOf(member) {
      const literal = valueOf(member);
      return byId.get(literal ? literalId(literal.value) : `type ${member.id}`);
    },
  };
}

export function openTagOf(tag: Tag | undefined): OpenTag | undefined {
  return tag && (tag.promisesDefaults ? "defaults" : "plain");
}

export function writtenType({ reader }: Context, symbol: Symbol): Written {
  return () => readNamedType(reader, symbol, [], TOP);
}

/** The declaration knows nothing of type arguments, which the checker's type makes up for. */
export function writtenField({ reader, symbols }: Context, field: Symbol, type: Type): Written {
  return () => [
    ...symbols.declarationsOf(field).flatMap((node) => readDeclaration(reader, node, TOP)),
    ...readCheckerType(reader, type),
  ];
}

export function writtenItem({ reader }: Context, owner: Written, index: number, type: Type): Written {
  return () => {
    const lists = owner().filter(({ kind }) => kind === "list");
    return [...itemOf(reader, lists, index), ...readCheckerType(reader, type)];
  };
}
