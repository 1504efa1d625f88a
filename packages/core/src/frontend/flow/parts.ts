// Takes values apart: iteration, `await` and defaults.
import type { Type } from "typescript/sync";
import type { ListShape, Produced, Typed } from "../../ast/flow.ts";
import {
  anything,
  doubted,
  elementsOfList,
  keepVariants,
  mayBe,
  partOf,
  retyped,
  typed,
  without,
} from "../../outputs/values.ts";
import { spaceOf, tuple, UNKNOWN } from "../../spaces/build.ts";
import { isNullish, isUndefined, type Space, type Variant } from "../../spaces/space.ts";
import { typeOfVariant } from "../types/variants.ts";
import type { Tracer } from "./tracer.ts";

/** The keys as text; nothing if they may be any. */
export function namesIn(keys: readonly Produced[]): string[] | undefined {
  const variants = keys.flatMap(
    (key) => (key.kind === "typed" && key.opacity !== "cast" ? key.space : UNKNOWN).members,
  );
  const names = variants.flatMap((variant) => (variant.kind === "literal" ? [String(variant.value)] : []));
  return names.length === variants.length ? [...new Set(names)] : undefined;
}

/** A type does not list all fields: an object whose making was not seen may have `key`, or with none any other, too. */
export function unnamedParts(value: Produced, key: string | undefined): readonly Produced[] {
  const lacks = (member: Variant): boolean =>
    member.kind === "object" && !member.hasOtherFields && (key === undefined || !member.fields.has(key));
  const isOpen =
    value.kind === "typed"
      ? !value.isExact && value.space.members.some(lacks)
      : value.kind === "object" && key === undefined && value.hasUnnamed?.();
  const unknown = anything(value.at, "unnamed");
  return isOpen ? doubted([unknown], unknown) : [];
}

/** What a loop over the values sees. */
export function elementsOf(tracer: Tracer, values: readonly Produced[]): Produced[] {
  return values.flatMap((value): readonly Produced[] => {
    if (value.kind === "list") return elementsOfList(value);
    if (value.kind !== "typed") return doubted([anything(value.at, "expression")], value.doubt);
    const others = value.space.members.filter((member) => member.kind !== "tuple" && !isNullish(member));
    return [
      ...keepVariants(value, ({ kind }) => kind === "tuple").flatMap((lists) => partOf(lists, undefined)),
      ...others.flatMap((member) => {
        const element = typed(iteratedSpace(tracer, member), value.at, value.opacity);
        const isForeign = tracer.originOf(value)?.isForeign;
        return doubted((isForeign && value.parts?.(undefined, [element])) || [element], value.doubt);
      }),
    ];
  });
}

/** The places of the elements, if the values are one list. */
export function shapeIn(tracer: Tracer, values: readonly Produced[]): ListShape {
  const [only] = values;
  if (values.length === 1 && only?.kind === "list" && !only.doubt) return only.shape();
  return { items: [], rest: () => elementsOf(tracer, values) };
}

/** As by `flat`: an array gives its elements. */
export function flattened(tracer: Tracer, values: readonly Produced[]): Produced[] {
  return values.flatMap((value) => {
    if (value.kind !== "typed")
      return value.kind === "list" && value.collection === "array" ? elementsOfList(value) : [value];
    const arrays = keepVariants(value, ({ kind }) => kind === "tuple");
    return [...keepVariants(value, ({ kind }) => kind !== "tuple"), ...elementsOf(tracer, arrays)];
  });
}

function standardArguments(tracer: Tracer, variant: Variant, name: RegExp): readonly Type[] | undefined {
  const type = variant.kind === "object" && variant.form === "builtin" ? typeOfVariant(variant) : undefined;
  return type?.isTypeReference() && name.test(type.getSymbol()?.name ?? "")
    ? tracer.context.checker.getTypeArguments(type)
    : undefined;
}

function iteratedSpace(tracer: Tracer, variant: Variant): Space {
  if (variant.kind === "literal" || variant.kind === "unbounded")
    return tracer.spaceOf(tracer.context.checker.getStringType());
  const pair = standardArguments(tracer, variant, /Map$/);
  if (pair)
    return tracer.memo(`pair ${variant.id}`, tracer.site, () =>
      spaceOf(tuple(pair.slice(0, 2).map((type) => tracer.spaceOf(type)))),
    );
  const [element] = standardArguments(tracer, variant, /Set$|Itera|Generator$/) ?? [];
  return element ? tracer.spaceOf(element) : UNKNOWN;
}

export function awaitedValues(tracer: Tracer, values: readonly Produced[]): Produced[] {
  return values.flatMap((value): readonly Produced[] => {
    if (value.kind === "promise")
      return doubted(
        tracer.solver.read(`${value.id} awaited`, () => awaitedValues(tracer, value.value())),
        value.doubt,
      );
    if (value.kind === "object" && value.names()?.includes("then")) return [anything(value.at, "call")];
    return value.kind === "typed" ? awaitedType(tracer, value) : [value];
  });
}

function awaitedType(tracer: Tracer, value: Typed): Typed[] {
  const isPromise = (variant: Variant): boolean =>
    variant.kind === "object" && variant.form !== "function" && variant.fields.has("then");
  if (!value.space.members.some(isPromise)) return [value];
  const members = value.space.members.flatMap((member) => {
    const type = isPromise(member) && tracer.context.checker.getAwaitedType(typeOfVariant(member)!);
    return type ? tracer.spaceOf(type).members : [member];
  });
  return members.length > 0 ? [retyped(value, { space: spaceOf(...members) })] : [];
}

/** The values, with `fallback` in the place of `undefined`. */
export function orDefault(
  values: readonly Produced[],
  fallback: (() => readonly Produced[]) | undefined,
): readonly Produced[] {
  if (!fallback) return values;
  const absent = values.filter((value) =>
    mayBe([value], (variant) => isUndefined(variant) || variant.kind === "opaque"),
  );
  if (absent.length === 0) return values;
  return [
    ...without(values, isUndefined),
    ...doubted(fallback(), absent.every(({ doubt }) => doubt) ? absent[0]!.doubt : undefined),
  ];
}
