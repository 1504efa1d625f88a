// A range is `from <= n < to`. Floating point has a next number, so every other kind of bound can be put that way.
const bits = new DataView(new ArrayBuffer(8));

export function nextAfter(value: number): number {
  if (value === 0) return Number.MIN_VALUE;
  if (value === Infinity) return value;
  bits.setFloat64(0, value);
  bits.setBigInt64(0, bits.getBigInt64(0) + (value > 0 ? 1n : -1n));
  // The sum turns -0 into 0.
  return bits.getFloat64(0) + 0;
}

/** A bound can be spelled by itself or by the number before it. The shorter is the one that the user wrote. */
export function spellRange(from: number, to: number): string {
  if (Number.isFinite(from) && nextAfter(from) === to) return String(from);
  const [above, atMost] = [from, to].map((bound) => {
    const before = -nextAfter(-bound) + 0;
    return Number.isFinite(bound) && String(before).length < String(bound).length ? before : undefined;
  });
  const lower = above === undefined ? `AtLeast<${from}>` : `Above<${above}>`;
  const upper = atMost === undefined ? `Below<${to}>` : `AtMost<${atMost}>`;
  if (from === -Infinity) return to === Infinity ? "number" : upper;
  if (to === Infinity) return lower;
  return above === undefined && atMost === undefined ? `Between<${from}, ${to}>` : `${lower} & ${upper}`;
}
