// A short way to write spaces by hand. A plain value stands for its literal type.
import { literal, object, spaceOf, tuple, UNKNOWN, unionOf } from "../src/spaces/build.ts";
import type { Literal, Space, Tag, Variant } from "../src/spaces/space.ts";

export type Type = Literal | Variant | Space;

export function toSpace(type: Type): Space {
  if (typeof type !== "object" || type === null) return spaceOf(literal(type));
  return "members" in type ? type : spaceOf(type);
}

export const either = (...types: Type[]) => unionOf(types.flatMap((type) => toSpace(type).variants));
export const record = (fields: Record<string, Type>) =>
  object(Object.entries(fields).map(([name, type]) => [name, toSpace(type)]));
export const list = (...elements: Type[]) => tuple(elements.map(toSpace));
/** `[...leading, ...rest[], ...trailing]` */
export const array = (leading: Type[], rest: Type, trailing: Type[] = []) =>
  tuple(leading.map(toSpace), toSpace(rest), trailing.map(toSpace));

const whole = (primitive: "string" | "number"): Variant => ({
  kind: "unbounded",
  id: primitive,
  spelling: primitive,
  primitive,
  isWhole: true,
});

export const string = whole("string");
export const number = whole("number");
export const boolean: Space = { ...either(false, true), spelling: "boolean" };
export const never = either();
export const unknown = UNKNOWN;

export const TAG: Tag = {
  typeName: "Tagged",
  place: { source: { fileName: "/library.ts", text: "Tagged" }, start: 0, end: 6 },
  promisesDefaults: false,
};

export const open = (...types: Type[]): Space => ({
  ...either(...types, { kind: "future", id: "future", spelling: "a future variant" }),
  open: TAG,
});
