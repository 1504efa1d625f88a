import { every, exhaustiveList } from "everycase";
import type { ShopEvent } from "./events";

const shop = new EventTarget();

every<ShopEvent["kind"]>({
  ordered: (kind) => shop.addEventListener(kind, () => console.log("reserve the stock")),
  paid: (kind) => shop.addEventListener(kind, () => console.log("send the receipt")),
  shipped: (kind) => shop.addEventListener(kind, () => console.log("send the tracking number")),
});

for (const kind of exhaustiveList<ShopEvent["kind"]>()) shop.dispatchEvent(new Event(kind));
