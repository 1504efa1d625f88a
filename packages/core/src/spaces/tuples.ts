// The elements of a tuple have names: "0", "1", … from its start, "-1", "-2", … from its end, and REPEATED in between.
import type { Space, TupleVariant } from "./space.ts";

export const REPEATED = "...";

export function maxLength({ rest, elements }: TupleVariant): number {
  return rest ? Infinity : elements.length;
}

export function trailingCount({ ending }: TupleVariant): number {
  return ending?.elements.length ?? 0;
}

/** The name of the element at `index` in a value that has `length` of them. */
export function elementName(tuple: TupleVariant, index: number, length: number): string {
  return String(length - index <= trailingCount(tuple) ? index - length : index);
}

export function elementSpace({ elements, rest, ending }: TupleVariant, name: string): Space {
  const index = Number(name);
  const fixed = index < 0 ? ending?.elements.at(index) : elements[index];
  return fixed ?? ending?.repeated ?? rest!;
}

export function elementAt(tuple: TupleVariant, index: number, length: number): Space {
  return elementSpace(tuple, elementName(tuple, index, length));
}
