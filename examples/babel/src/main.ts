import { exhaustiveList, variantCount } from "everycase";
import type { Card, Suit } from "./cards.js";

const deck = exhaustiveList<Card>();
const [top] = deck;

console.log(`${deck.length} cards in ${variantCount<Suit>()} suits, starting with the ${top.rank} of ${top.suit}`);
