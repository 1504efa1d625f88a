// Both types come from npm packages, and neither package ends up in the bundle.
import type { Loop, Node } from "@babel/types";
import { every, exhaustiveList, variantCount } from "everycase";
import type { Account } from "./account";

console.log(`Babel has ${variantCount<Node["type"]>()} kinds of node.`);
console.log(`Its loops: ${exhaustiveList<Loop["type"]>().join(", ")}`);

every<Account["plan"]>({
  free: (plan) => console.log(`${plan}: 1 seat`),
  team: (plan) => console.log(`${plan}: 20 seats`),
  enterprise: (plan) => console.log(`${plan}: any number of seats`),
});
