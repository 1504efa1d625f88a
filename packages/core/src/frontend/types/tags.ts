import type * as ts from "typescript/ast";
import { remember } from "../../lazy.ts";
import type { ListedType } from "../../settings/file-settings.ts";
import type { Tag } from "../../spaces/space.ts";
import type { View } from "../../checker/view.ts";
import { nameNodeOf, placeOf } from "../syntax/nodes.ts";
import type { Leaf, Mark } from "../declarations/leaf.ts";
import { ListedTypes } from "./listed-types.ts";

type Governed = "governsVariants" | "governsFields";

/** Which tags bind one file. */
export class Tags {
  /** Without any tag in the program, declarations need not be read to learn of them. */
  readonly mayExist: boolean;
  readonly #view: View;
  readonly #file: string;
  readonly #listed = { nonExhaustive: new Set<ts.Node>(), exhaustive: new Set<ts.Node>() };
  readonly #listedTags = new Map<ts.Node, Tag>();

  constructor(view: View, file: string, listedTypes: readonly ListedType[]) {
    this.#view = view;
    this.#file = file;
    this.mayExist = listedTypes.length > 0 || view.layout.taggedPackages.size > 0;
    for (const listed of listedTypes) {
      for (const declaration of view.service(ListedTypes).declarationsOf(listed, file))
        this.#listed[listed.tag].add(declaration);
    }
  }

  isForeign(node: ts.Node): boolean {
    return this.#view.packageOf(node.getSourceFile().fileName) !== this.#view.packageOf(this.#file);
  }

  open(leaves: readonly Leaf[], governed: Governed): Tag | undefined {
    return firstTag(leaves, governed, (mark) => this.#openTag(mark));
  }

  exhaustive(leaves: readonly Leaf[], governed: Governed): Tag | undefined {
    return firstTag(leaves, governed, ({ declaration, exhaustive }) => {
      if (this.#listed.exhaustive.has(declaration)) return this.#listedTag(declaration);
      return exhaustive && !this.isForeign(declaration) ? exhaustive : undefined;
    });
  }

  /** A hiding tag counts inside an open type. On the type itself it would hide every variant. */
  isHidden({ marks }: Leaf, hiddenBesideMarker: (mark: Mark) => boolean): boolean {
    const outermostOpen = marks.findLastIndex((mark) => mark.governsVariants && this.#openTag(mark));
    return marks.some(
      (mark, index) =>
        mark.hides && this.isForeign(mark.declaration) && (index < outermostOpen || hiddenBesideMarker(mark)),
    );
  }

  #openTag({ declaration, nonExhaustive }: Mark): Tag | undefined {
    if (nonExhaustive && this.isForeign(declaration)) return nonExhaustive;
    // A listed type may be generated code in the user's own package.
    const isListed = this.#listed.nonExhaustive.has(declaration) && declaration.getSourceFile().fileName !== this.#file;
    return isListed ? this.#listedTag(declaration) : undefined;
  }

  #listedTag(declaration: ts.Node): Tag {
    const name = nameNodeOf(declaration) ?? declaration;
    return remember(this.#listedTags, declaration, () => ({
      typeName: name.getText(),
      place: placeOf(name),
      promisesDefaults: false,
    }));
  }
}

function firstTag(
  leaves: readonly Leaf[],
  governed: Governed,
  tagOf: (mark: Mark) => Tag | undefined,
): Tag | undefined {
  for (const { marks } of leaves) {
    for (const mark of marks) {
      const tag = mark[governed] ? tagOf(mark) : undefined;
      if (tag) return tag;
    }
  }
  return undefined;
}
