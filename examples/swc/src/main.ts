import { every, exhaustiveList } from "everycase";
import type { State } from "./state.js";

console.log("Water can be", exhaustiveList<State>().join(", "));

every<State>({
  solid: () => console.log("Ice keeps its shape"),
  liquid: () => console.log("Water flows"),
  gas: () => console.log("Steam fills the room"),
});
