import type { ExportName } from "./change.ts";

type Item = Partial<ExportName>;

/**
 * Sorted by name, without repeats. The declarations for `require` usually say what those for `import` do, though with
 * `export =` they may call `Client.Charge` just `Charge`. So a name under another condition is compared by its tail.
 */
export function distinct<T extends Item>(items: readonly T[]): T[] {
  const plain = new Set(items.filter(({ condition }) => !condition).flatMap(keysOf));
  const isEcho = (item: T): boolean => item.condition !== undefined && keysOf(item).some((key) => plain.has(key));
  const byKey = new Map<string, T>();
  for (const item of items) {
    const key = keyOf(item, item.type);
    if (!isEcho(item) && !byKey.has(key)) byKey.set(key, item);
  }
  return [...byKey.keys()].sort().map((key) => byKey.get(key)!);
}

/** With and without the outermost namespace. */
function keysOf(item: Item): string[] {
  return [keyOf(item, item.type), keyOf(item, item.type?.replace(/^[^.]+\./, ""))];
}

function keyOf(item: Item, type: string | undefined): string {
  return [item.entry, type, JSON.stringify({ ...item, type: undefined, condition: undefined })].join("\n");
}
