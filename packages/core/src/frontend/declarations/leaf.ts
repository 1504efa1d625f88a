// The checker knows which members a type has, but sorts them and forgets the aliases that they came through.
// This folder reads the declarations to recover just that: order, places and tags. It may find too much or too little,
// since membership is always the checker's. What it does not find is sorted.
import type * as ts from "typescript/ast";
import type { Literal, Problem, Tag } from "../../spaces/space.ts";

/** Read only when needed, which is what lets recursive types end. */
export type Written = () => readonly Leaf[];

/** One position of a list. If several lists were spread over it, `spread` gives all their elements, list by list. */
export type Item = Written & { readonly spread?: Written };

export interface Scope {
  /** What type parameters, by their declarations, and the type `this` stand for. */
  readonly bindings: ReadonlyMap<ts.Node | "this", Written>;
  /** The generic aliases being expanded around this point. */
  readonly expanding: readonly ts.Node[];
}

export const TOP: Scope = { bindings: new Map(), expanding: [] };

export function bind(scope: Scope, entries: Iterable<readonly [ts.Node | "this", Written]>): Scope {
  return { ...scope, bindings: new Map([...scope.bindings, ...entries]) };
}

/** A named type that a leaf came through. Whether it is tagged is asked later, since settings can tag it too. */
export interface Mark {
  readonly declaration: ts.Node;
  /** What a tag on it would speak of. */
  readonly governsVariants: boolean;
  readonly governsFields: boolean;
  readonly nonExhaustive?: Tag | undefined;
  readonly exhaustive?: Tag | undefined;
  readonly hides: boolean;
  readonly isDefault: boolean;
}

interface Common {
  /** Where the user would say that it is declared. */
  readonly at: ts.Node | undefined;
  /** A type node that stands for this leaf alone, so that the checker can say which member it is. */
  readonly site?: ts.Node | undefined;
  /** It is the type of this constant, by `typeof`, or of this entry of one. */
  readonly constant?: string | undefined;
  /** Innermost first. */
  readonly marks: readonly Mark[];
}

export type Leaf = Common &
  (
    | { readonly kind: "value"; readonly value: Literal }
    /** Type literals, mapped types, object literals, interfaces, class instances, and the objects of enums. */
    | {
        readonly kind: "object";
        readonly nodes: readonly ts.Node[];
        readonly scope: Scope;
        readonly typeArguments: readonly Written[];
        /** It is the value of a class, a module or a namespace, and not an instance. */
        readonly isStatic?: boolean | undefined;
        /** The declarations in other files that merge into it. Each costs a tree, so they are read last. */
        readonly merged?: Written | undefined;
      }
    | { readonly kind: "intersection"; readonly parts: readonly Leaf[] }
    /** An array is a list whose last item repeats. */
    | { readonly kind: "list"; readonly items: () => readonly Item[] }
    | { readonly kind: "function"; readonly node: ts.SignatureDeclaration; readonly scope: Scope }
    /** `string`, a unique symbol and all else that has no parts. */
    | { readonly kind: "plain" }
    | { readonly kind: "problem"; readonly problem: Problem }
  );

export function valueLeaf(value: Literal, at: ts.Node | undefined): Leaf {
  return { kind: "value", value, at, marks: [] };
}

export function plainLeaf(at: ts.Node | undefined): Leaf {
  return { kind: "plain", at, site: at, marks: [] };
}

export function objectLeaf(
  nodes: readonly ts.Node[],
  scope: Scope,
  typeArguments: readonly Written[] = [],
): Leaf & { kind: "object" } {
  return { kind: "object", nodes, scope, typeArguments, at: nodes[0], marks: [] };
}

export function listLeaf(items: () => readonly Item[], at: ts.Node | undefined): Leaf {
  return { kind: "list", items, at, marks: [] };
}

export function problemLeaf(problem: Problem): Leaf {
  return { kind: "problem", problem, at: undefined, marks: [] };
}

export function isProblem(leaf: Leaf): leaf is Leaf & { kind: "problem" } {
  return leaf.kind === "problem";
}

export function hasParts({ kind }: Leaf): boolean {
  return kind === "object" || kind === "intersection" || kind === "list";
}

/** There are some, and each is a single value. */
export function areValues(leaves: readonly Leaf[]): boolean {
  return leaves.length > 0 && leaves.every(({ kind }) => kind === "value");
}

/** Both branches of a conditional often hand on the same leaves, which would double at each level. */
export function distinct(leaves: readonly Leaf[]): Leaf[] {
  return [...new Set(leaves)];
}

export function withMarks(leaves: readonly Leaf[], marks: readonly Mark[]): readonly Leaf[] {
  return marks.length === 0 ? leaves : leaves.map((leaf) => ({ ...leaf, marks: [...leaf.marks, ...marks] }));
}
