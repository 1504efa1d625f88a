// Lowers a type to a space: its members from the checker, and their order and tags from what is written.
import type * as ts from "typescript/ast";
import { type Type, TypeFlags } from "typescript/sync";
import { lazy, remember } from "../../lazy.ts";
import { isNullish, type Space, type Variant } from "../../spaces/space.ts";
import { readCheckerType } from "../written/checker-types.ts";
import { isProblem, type Leaf, type Mark, TOP, type Written } from "../written/leaf.ts";
import { readType } from "../written/types.ts";
import { readValue } from "../written/values.ts";
import type { Context } from "./context.ts";
import { isMarker } from "./markers.ts";
import { inWrittenOrder, matchLeaves } from "./match.ts";
import { futureVariant, lowerVariant, type Provenance, spellType } from "./variants.ts";

const FUTURE: Variant = { kind: "future", id: "future", spelling: "a future variant" };

export function spaceOfTypeNode(context: Context, node: ts.TypeNode): Space {
  return lowerSpace(context, context.checker.getTypeFromTypeNode(node), () => readType(context.reader, node, TOP));
}

/** The type of an expression as narrowed there. A type parameter stands for its constraint. */
export function spaceOfValue(
  context: Context,
  node: ts.Node,
  type: Type = context.checker.getTypeAtLocation(node),
): Space {
  const { reader } = context;
  const constrained = constraintOf(context, type);
  // Narrowing by a guard or an assertion brings a type that the declaration knows nothing of.
  return lowerSpace(context, constrained, () => [...readValue(reader, node), ...readCheckerType(reader, constrained)]);
}

export function constraintOf({ checker }: Pick<Context, "checker">, type: Type): Type {
  const isGeneric = (part: Type): boolean =>
    part.isUnionType() || part.isIntersectionType()
      ? part.getTypes().some(isGeneric)
      : (part.flags & TypeFlags.Instantiable) !== 0;
  return (isGeneric(type) && checker.getBaseConstraintOfType(type)) || type;
}

export function membersOf(type: Type): readonly Type[] {
  const parts = type.isUnionType() ? type.getTypes() : [type];
  // `{ kind: "a" } & { kind: "b" }` stays in a union until somebody asks.
  const reduced = parts.some((part) => part.isIntersectionType()) ? type.getReducedType() : type;
  return reduced.flags & TypeFlags.Never ? [] : reduced.isUnionType() ? reduced.getTypes() : [reduced];
}

export function lowerSpace(context: Context, type: Type, written: Written = () => []): Space {
  const { reader, tags } = context;
  const leaves = lazy(() =>
    reader.read(() => {
      const found = written();
      return found.length > 0 ? found : readCheckerType(reader, type);
    }),
  );
  const types = lazy(() => membersOf(type));
  const matches = lazy(() => matchLeaves(context, types(), leaves()));
  const leavesOf = (member: Type): readonly Leaf[] => matches().get(member)?.leaves ?? [];
  // Once narrowing has left nothing, the tags are those of the whole declared type.
  const liveLeaves = lazy(() => (types().length > 0 ? types().flatMap(leavesOf) : leaves()));
  const openTag = lazy(() => (tags.mayExist ? tags.open(liveLeaves(), "governsVariants") : undefined));
  const markers = lazy(
    () => new Set(types().filter((member) => isMarker(context, member, types(), () => leavesOf(member)))),
  );

  const sharedMarks = new Map<Mark, boolean>();
  const isSpecific = (mark: Mark): boolean =>
    !remember(sharedMarks, mark, () =>
      types().every(
        (member) => member.flags & TypeFlags.Nullable || leavesOf(member).some(({ marks }) => marks.includes(mark)),
      ),
    );
  const provenanceOf = (member: Type): Provenance => ({
    leaves: () => leavesOf(member),
    isHidden: () =>
      (markers().size > 0 || openTag() !== undefined) &&
      leavesOf(member).some((leaf) => tags.isHidden(leaf, (mark) => markers().size > 0 && isSpecific(mark))),
    isDefault: () =>
      leavesOf(member).some(({ marks }) =>
        marks.some((mark) => mark.isDefault && (types().length === 1 || isSpecific(mark))),
      ),
  });

  const lowered = lazy(() => {
    const byId = new Map<string, { type: Type; variant: Variant }>();
    for (const member of types()) {
      const variant = markers().has(member)
        ? futureVariant(context, member)
        : lowerVariant(context, member, provenanceOf(member));
      const twin = byId.get(variant.id);
      // Enum members with equal values are one variant, named after the one written first.
      const rankOf = (candidate: Type): number => matches().get(candidate)?.rank ?? Infinity;
      if (!twin || (!isNullish(variant) && rankOf(member) < rankOf(twin.type)))
        byId.set(variant.id, { type: member, variant });
    }
    return [...byId.values()];
  });
  const future = (): Variant[] => (openTag() ? [FUTURE] : []);
  const members = lazy(() => [...lowered().map(({ variant }) => variant), ...future()]);
  const variants = lazy(() =>
    lowered().length < 2 ? members() : [...inWrittenOrder(lowered(), matches()), ...future()],
  );
  const spelling = lazy(() => spellType(context, type));

  return {
    get spelling() {
      return spelling();
    },
    get members() {
      return members();
    },
    get variants() {
      return variants();
    },
    get open() {
      return openTag() ?? (markers().size > 0 ? "marker" : undefined);
    },
    get exhaustive() {
      return tags.mayExist ? tags.exhaustive(liveLeaves(), "governsVariants") : undefined;
    },
    get problem() {
      return leaves().find(isProblem)?.problem;
    },
  };
}
