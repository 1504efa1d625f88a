// Lowers a type to a space: its members from the checker, and their order and tags from what is written.
import { isUtf8 } from "node:buffer";
import * as ts from "typescript/ast";
import { type Symbol, SymbolFlags, type Type, TypeFlags } from "typescript/sync";
import { decodeText } from "../../files/encoding.ts";
import { lazy, remember } from "../../lazy.ts";
import { isNullish, type Problem, type Space, type Variant } from "../../spaces/space.ts";
import { placeOf } from "../syntax/nodes.ts";
import { readCheckerType } from "../declarations/checker-types.ts";
import { isProblem, type Leaf, type Mark, TOP, type Written } from "../declarations/leaf.ts";
import { mentionedLiterals } from "../declarations/mentions.ts";
import { memberOf } from "../declarations/shapes.ts";
import { readType } from "../declarations/types.ts";
import { readValue } from "../declarations/values.ts";
import type { Context } from "./context.ts";
import { foldedLiterals, markersAmong } from "./markers.ts";
import { inWrittenOrder, type Match, matchLeaves } from "./match.ts";
import { futureVariant, lowerVariant, type Provenance, spellType, valueOf } from "./variants.ts";

export const FUTURE: Variant = { kind: "future", id: "future", spelling: "a future variant" };

/** The spaces of named types, by the package that they are seen from. Many files tend to ask about the same few. */
class NamedSpaces {
  readonly byPackage = new Map<string | undefined, Map<Symbol, Space>>();
}

export function spaceOfTypeNode(context: Context, node: ts.TypeNode): Space {
  const { view, symbols, settings, source } = context;
  const lower = (): Space =>
    lowerSpace(
      context,
      context.checker.getTypeFromTypeNode(node),
      () => readType(context.reader, node, TOP),
      () => node,
    );
  const symbol =
    ts.isTypeReferenceNode(node) && !node.typeArguments && settings.listedTypes.length === 0
      ? symbols.resolve(node.typeName)
      : undefined;
  if (!symbol?.declarations.length || symbol.flags & SymbolFlags.TypeParameter) return lower();
  return remember(
    remember(view.service(NamedSpaces).byPackage, view.packageOf(source.fileName), () => new Map()),
    symbol,
    lower,
  );
}

/** An expression, by what can be learnt of it without its tree. */
export interface Subject {
  node(): ts.Node;
  /** If it is `owner.name`. */
  readonly member:
    { readonly name: string; ownerType(): Type | undefined; ownerSymbol(): Symbol | undefined } | undefined;
}

/** The type of an expression as narrowed there. A type parameter stands for its constraint. */
export function spaceOfValue(
  context: Context,
  node: ts.Node,
  type: Type = context.checker.getTypeAtLocation(node),
): Space {
  const owner = ts.isPropertyAccessExpression(node) ? node.expression : undefined;
  const isOwnerNamed = owner && (ts.isIdentifier(owner) || ts.isPropertyAccessExpression(owner));
  return spaceOfSubject(context, type, {
    node: () => node,
    member: isOwnerNamed
      ? {
          name: (node as ts.PropertyAccessExpression).name.text,
          ownerType: () => context.checker.getTypeAtLocation(owner),
          ownerSymbol: () => context.symbols.bindingOf(owner),
        }
      : undefined,
  });
}

export function spaceOfSubject(context: Context, type: Type, subject: Subject): Space {
  const { reader, tags } = context;
  const constrained = constraintOf(context, type);
  // Narrowing by a guard or an assertion brings a type that the declaration knows nothing of.
  const followed = (): Leaf[] => [...readValue(reader, subject.node()), ...readCheckerType(reader, constrained)];
  return lowerSpace(
    context,
    constrained,
    () => (tags.mayExist ? undefined : readByName(context, subject, constrained)) ?? followed(),
    () => subject.node(),
  );
}

/** Where the checker still knows the type by its name, or that of its owner, the value need not be followed for its order. */
function readByName({ reader, checker }: Context, { member }: Subject, type: Type): readonly Leaf[] | undefined {
  const wanted = membersOf(type).map(valueOf);
  if (wanted.includes(undefined)) return undefined;
  const read = (named: Type | undefined, name?: string): readonly Leaf[] | undefined => {
    if (!named?.getAliasSymbol()) return undefined;
    const leaves =
      name === undefined ? readCheckerType(reader, named) : memberOf(reader, readCheckerType(reader, named), name);
    const found = new Set(leaves.flatMap((leaf) => (leaf.kind === "value" && leaf.at ? [leaf.value] : [])));
    return wanted.every((literal) => found.has(literal!.value)) ? leaves : undefined;
  };
  const typeOf = (symbol: Symbol | undefined): Type | undefined => symbol && checker.getTypeOfSymbol(symbol);
  return (
    read(type) ?? (member && (read(member.ownerType(), member.name) ?? read(typeOf(member.ownerSymbol()), member.name)))
  );
}

export function constraintOf({ checker }: Pick<Context, "checker">, type: Type): Type {
  const isGeneric = (part: Type): boolean =>
    part.isUnionType() || part.isIntersectionType()
      ? part.getTypes().some(isGeneric)
      : (part.flags & TypeFlags.Instantiable) !== 0;
  return (isGeneric(type) && checker.getBaseConstraintOfType(type)) || type;
}

/** In a file saved as Latin-1, say, the checker reads each accent as the replacement character. */
function misreadText({ view }: Context, leaf: Leaf): Problem | undefined {
  if (leaf.kind !== "value" || typeof leaf.value !== "string" || !leaf.value.includes("\uFFFD") || !leaf.at)
    return undefined;
  const place = placeOf(leaf.at);
  const bytes = view.connection.disk.readBytes(place.source.fileName);
  const isMisread = bytes && !isUtf8(bytes) && decodeText(bytes).encoding.startsWith("utf8");
  return isMisread
    ? { message: "its file is not valid UTF-8, and must be saved as that; a character was lost at", place }
    : undefined;
}

export function membersOf(type: Type): readonly Type[] {
  const parts = type.isUnionType() ? type.getTypes() : [type];
  // `{ kind: "a" } & { kind: "b" }` stays in a union until somebody asks.
  const reduced = parts.some((part) => part.isIntersectionType()) ? type.getReducedType() : type;
  return reduced.flags & TypeFlags.Never ? [] : reduced.isUnionType() ? reduced.getTypes() : [reduced];
}

/** `source` is the type or expression that `written` reads. */
export function lowerSpace(context: Context, type: Type, written: Written = () => [], source?: () => ts.Node): Space {
  const { reader, tags } = context;
  const leaves = lazy(() =>
    reader.read(() => {
      const found = written();
      return found.length > 0 ? found : readCheckerType(reader, type);
    }),
  );
  const types = lazy(() => {
    const own = membersOf(type);
    return [...own, ...foldedLiterals(context, own, leaves)];
  });
  const matches = lazy(() => matchLeaves(context, types(), leaves()));
  const leavesOf = (member: Type): readonly Leaf[] => matches().get(member)?.leaves ?? [];
  // Once narrowing has left nothing, the tags are those of the whole declared type.
  const liveLeaves = lazy(() => (types().length > 0 ? types().flatMap(leavesOf) : leaves()));
  const openTag = lazy(() => (tags.mayExist ? tags.open(liveLeaves(), "governsVariants") : undefined));
  const markers = lazy(() => new Set(markersAmong(context, types(), leavesOf)));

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
  const ranks = (): ReadonlyMap<Type, Match> => {
    const named = types().filter((member) => member.isLiteralType() && typeof member.value !== "boolean");
    if (!source || named.every((member) => matches().has(member))) return matches();
    const mentioned = matchLeaves(context, types(), mentionedLiterals(reader, source()));
    return named.every((member) => mentioned.has(member)) ? mentioned : matches();
  };
  const variants = lazy(() =>
    lowered().length < 2 ? members() : [...inWrittenOrder(lowered(), ranks()), ...future()],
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
      return (
        leaves().find(isProblem)?.problem ??
        leaves()
          .map((leaf) => misreadText(context, leaf))
          .find(Boolean)
      );
    },
  };
}
