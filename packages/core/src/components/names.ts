// The checker cannot read `App.vue`. It is given two files that are not on disk:
// the stand-in `App.vue.everycase.ts` with the scripts, and the bridge `App.d.vue.ts`, where it looks for "./App.vue".

export type Language = "ts" | "tsx" | "js" | "jsx";

const STAND_IN = /(?<=\.(?:vue|svelte))\.everycase\.[jt]sx?$/;
const BRIDGE = /\.d(\.(?:vue|svelte))\.ts$/;

export function isComponent(file: string): boolean {
  return file.endsWith(".vue") || file.endsWith(".svelte");
}

export function standInName(component: string, language: Language): string {
  return `${component}.everycase.${language}`;
}

export function isStandIn(file: string): boolean {
  return file.includes(".everycase.") && STAND_IN.test(file);
}

/** The name by which users know a file: for a stand-in, that of its component. */
export function shownName(file: string): string {
  return isStandIn(file) ? file.replace(STAND_IN, "") : file;
}

export function bridgeName(component: string): string {
  return component.replace(/\.\w+$/, ".d$&.ts");
}

/** The component that a file of this name would declare. */
export function bridgedComponent(file: string): string | undefined {
  return file.endsWith("e.ts") && BRIDGE.test(file) ? file.replace(BRIDGE, "$1") : undefined;
}
