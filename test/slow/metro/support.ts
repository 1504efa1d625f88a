import vm from "node:vm";

/** Hands the default export of src/main.ts to `resultOfBundle`. */
export const INDEX = { "index.js": `globalThis.report(JSON.stringify(require("./src/main.ts").default));` };

export function resultOfBundle(code: string) {
  let json: string | undefined;
  vm.runInNewContext(code, { report: (text: string) => (json = text), console });
  return JSON.parse(json);
}

export async function fetchResult(url: string) {
  const response = await fetch(url);
  const text = await response.text();
  if (!response.ok) throw new Error(text);
  return resultOfBundle(text);
}
