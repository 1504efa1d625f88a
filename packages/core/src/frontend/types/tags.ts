import type * as ts from "typescript/ast";
import type { ListedType } from "../../settings/file-settings.ts";
import type { Tag } from "../../spaces/space.ts";
import type { View } from "../../checker/view.ts";
import type { Leaf, Mark } from "../declarations/leaf.ts";
import { listedDeclarations } from "./listed-types.ts";

type Governed = "governsVariants" | "governsFields";

/** Which tags bind one file. */
export class Tags {
  /** Without any tag in the program, declarations need not be read to learn of them. */
  readonly mayExist: boolean;
  readonly listsOpenTypes: boolean;
  readonly #view: View;
  readonly #file: string;
  readonly #listed: Record<ListedType["tag"], ReadonlyMap<ts.Node, Tag>>;

  constructor(view: View, file: string, listedTypes: readonly ListedType[]) {
    this.#view = view;
    this.#file = file;
    const listed = (name: ListedType["tag"]): Map<ts.Node, Tag> =>
      new Map(listedDeclarations(view, listedTypes, name, file).map(({ node, tag }) => [node, tag]));
    this.#listed = { nonExhaustive: listed("nonExhaustive"), exhaustive: listed("exhaustive") };
    this.mayExist = listedTypes.length > 0 || view.layout.taggedPackages.size > 0;
    this.listsOpenTypes = this.#listed.nonExhaustive.size > 0;
  }

  isForeign(node: ts.Node): boolean {
    return this.#view.packageOf(node.getSourceFile().fileName) !== this.#view.packageOf(this.#file);
  }

  open(leaves: readonly Leaf[], governed: Governed): Tag | undefined {
    return firstTag(leaves, governed, (mark) => this.#openTag(mark));
  }

  exhaustive(leaves: readonly Leaf[], governed: Governed): Tag | undefined {
    return firstTag(
      leaves,
      governed,
      ({ declaration, exhaustive }) =>
        this.#listed.exhaustive.get(declaration) ??
        (exhaustive && !this.isForeign(declaration) ? exhaustive : undefined),
    );
  }

  /** The duties of `@exhaustive` bind its own package, but what it says of the type's members holds everywhere. */
  isExhaustiveAnywhere({ declaration, exhaustive }: Mark): boolean {
    return exhaustive !== undefined || this.#listed.exhaustive.has(declaration);
  }

  /** The unions that these leaves came through and that the settings list as open. */
  listedAsOpen(leaves: readonly Leaf[]): ts.Node[] {
    const marks = leaves.flatMap((leaf) => leaf.marks.filter(({ governsVariants }) => governsVariants));
    return marks.map(({ declaration }) => declaration).filter((node) => this.#listed.nonExhaustive.has(node));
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
    const listed = this.#listed.nonExhaustive.get(declaration);
    return listed && declaration.getSourceFile().fileName !== this.#file ? listed : undefined;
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
