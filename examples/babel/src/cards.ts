export type Suit = "clubs" | "diamonds" | "hearts" | "spades";
export type Rank = 7 | 8 | 9 | 10 | "jack" | "queen" | "king" | "ace";

export interface Card {
  suit: Suit;
  rank: Rank;
}
