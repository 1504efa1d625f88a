import { spellRange } from "../spaces/spelling.ts";

const bits = new DataView(new ArrayBuffer(8));

/** The next number that floating point has, so that a single number is an interval like any other. */
export function nextAfter(value: number): number {
  if (value === 0) return Number.MIN_VALUE;
  bits.setFloat64(0, value);
  bits.setBigInt64(0, bits.getBigInt64(0) + (value > 0 ? 1n : -1n));
  return bits.getFloat64(0);
}

/** `points` are the single numbers that patterns name: an interval may start just after one. */
export function spellInterval(from: number, to: number, points: ReadonlyMap<number, number>): string {
  if (Number.isFinite(from) && nextAfter(from) === to) return String(from);
  const point = points.get(from);
  return point === undefined ? spellRange(from, to) : `Exclude<${spellRange(point, to)}, ${point}>`;
}
