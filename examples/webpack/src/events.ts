export type ShopEvent =
  | { kind: "ordered"; item: string }
  | { kind: "paid"; cents: number }
  // Add a kind, and the build fails until main.ts listens for it.
  | { kind: "shipped"; carrier: string };
