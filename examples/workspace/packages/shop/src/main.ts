import { exhaustiveList } from "everycase";
import { type Payment, recentPayments } from "payments";

function describe(payment: Payment): string {
  switch (payment.method) {
    case "card":
      return `card ending in ${payment.last4}`;
    case "cash":
      return "cash";
    // `Payment` may grow, so the build fails without this.
    default:
      return "another method";
  }
}

console.log(`We accept: ${exhaustiveList<Payment["method"]>().join(", ")}`);
for (const payment of recentPayments()) console.log(`Paid by ${describe(payment)}`);
