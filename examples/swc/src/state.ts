export type State = "solid" | "liquid" | "gas";
