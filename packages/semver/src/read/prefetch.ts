// An SDK has tens of thousands of types, so questions go to the checker in batches. A type remembers its answers.
import { all, type APIRequestGenerator, type Checker, type IndexInfo, type Symbol, type Type } from "typescript/sync";
import type { Context } from "@everycase/core/frontend/types/context.ts";

/** Larger batches are no faster, and take more memory. */
const BATCH_SIZE = 400;

const warmed = new WeakSet<Type>();

/** Answers the question for each item, and also for those that are added to `items` meanwhile. */
export function* inBatches<Item, Answer>(
  { view }: Context,
  items: readonly Item[],
  ask: (item: Item) => APIRequestGenerator<Answer>,
): Generator<[Item, Answer]> {
  for (let start = 0; start < items.length;) {
    const batch = items.slice(start, start + BATCH_SIZE);
    start += batch.length;
    const answers = view.api.batch(...batch.map(ask));
    for (const [index, item] of batch.entries()) yield [item, answers[index] as Answer];
  }
}

export interface Members {
  readonly properties: readonly (readonly [Symbol, Type])[];
  readonly indexes: readonly IndexInfo[];
}

export function* askMembers(checker: Checker, type: Type): APIRequestGenerator<Members> {
  const [symbols, indexes] = yield* all(type.getProperties.gen(), type.getIndexInfos.gen());
  const types = symbols.length > 0 ? yield* checker.getTypeOfSymbol.gen(symbols) : [];
  yield* all(...[...new Set(types)].map(warm));
  return { properties: symbols.map((symbol, index) => [symbol, types[index]!]), indexes };
}

export function* askTypeArguments(checker: Checker, type: Type): APIRequestGenerator<readonly Type[]> {
  const types = type.isTypeReference() ? yield* checker.getTypeArguments.gen(type) : [];
  yield* all(...types.map(warm));
  return types;
}

export function* askDeclaredType(checker: Checker, symbol: Symbol): APIRequestGenerator<Type> {
  const type = yield* checker.getDeclaredTypeOfSymbol.gen(symbol);
  yield* warm(type);
  return type;
}

/** Asks what lowering will: the names of a type, the members of a union, and the unions that it was written with. */
function* warm(type: Type): APIRequestGenerator<void> {
  if (warmed.has(type)) return;
  warmed.add(type);
  if (type.isObjectType()) yield* all(type.getSymbol.gen(), type.getAliasSymbol.gen());
  if (!type.isUnionType()) return;
  const [members, origin] = yield* all(type.getTypes.gen(), type.getOrigin.gen());
  if (members.some((member) => member.isIntersectionType())) yield* type.getReducedType.gen();
  const parts = origin?.isUnionType() ? yield* origin.getTypes.gen() : [];
  yield* all(...[...members, ...parts].filter((part) => part.isObjectType() || part.isUnionType()).map(warm));
}
