// Add a metal, and the page lists it.
export type Metal = "iron" | "copper" | "gold";

// Add "plasma", and the page shows an error until main.ts has an arm for it.
export type State = "solid" | "liquid" | "gas";
