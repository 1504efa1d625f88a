/** @nonExhaustive */
export type Payment = { method: "card"; last4: string } | { method: "cash" };

export function recentPayments(): Payment[] {
  return [{ method: "card", last4: "4242" }, { method: "cash" }];
}
