import { every, exhaustiveList } from "everycase";
import type { Metal, State } from "./matter";

function addItem(list: string, text: string) {
  const item = document.createElement("li");
  item.textContent = text;
  document.querySelector(list)!.append(item);
}

for (const metal of exhaustiveList<Metal>()) addItem("#metals", metal);

every<State>({
  solid: () => addItem("#states", "A solid keeps its shape."),
  liquid: () => addItem("#states", "A liquid keeps its volume."),
  gas: () => addItem("#states", "A gas keeps neither."),
});
