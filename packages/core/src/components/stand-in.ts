// The checker sees a component as a module beside it, in which all but the scripts is blank.
import type { Edit } from "../diagnostics/diagnostic.ts";
import type { Source } from "../files/source.ts";
import { type Language, standInName } from "./names.ts";
import { blank, type Blocks, blocksOf } from "./scripts.ts";
import { implicitDeclarations, instanceEdits } from "./svelte.ts";

export interface StandIn extends Source {
  readonly component: Source;
  readonly language: Language;
  readonly blocks: Blocks;
  /** The component's offset for one of the stand-in's. */
  offsetInComponent(offset: number): number;
}

const WIDEST_FIRST: readonly Language[] = ["tsx", "ts", "jsx", "js"];

export function standInOf(component: Source): StandIn {
  const { fileName, text } = component;
  const blocks = blocksOf(fileName, text);
  const { scripts } = blocks;
  const language = WIDEST_FIRST.find((name) => scripts.some((script) => script.language === name)) ?? "ts";
  const isSvelte = fileName.endsWith(".svelte");

  let code = "";
  for (const { start, end } of scripts) {
    // In place of the closing tag, this keeps one script from running on into the next.
    // No line that is not the user's ends in a semicolon, since fixes go by the style of the file.
    code += `${blank(text.slice(code.length, start))}${text.slice(start, end)};/* */`;
  }
  code += blank(text.slice(code.length));

  const instance = scripts.find(({ isInstance }) => isInstance);
  const edits = isSvelte && instance ? instanceEdits(text, instance) : [];
  const appendix = [
    ...(isSvelte && language.startsWith("ts") ? implicitDeclarations(text, scripts) : []),
    // The package declares the globals, such as `defineProps` and `$props`.
    ...(instance ? [`import "${isSvelte ? "svelte" : "vue"}"`] : []),
    "export {}",
  ];
  return {
    fileName: standInName(fileName, language),
    text: [applyEdits(code, edits), ...appendix].join("\n"),
    component,
    language,
    blocks,
    offsetInComponent: (offset) => Math.min(offsetBefore(edits, offset), text.length),
  };
}

function applyEdits(text: string, edits: readonly Edit[]): string {
  const pieces = edits.map((edit, index) => text.slice(edits[index - 1]?.end ?? 0, edit.start) + edit.text);
  return pieces.join("") + text.slice(edits.at(-1)?.end ?? 0);
}

/** An edit either inserts or keeps the length. */
function offsetBefore(edits: readonly Edit[], offset: number): number {
  for (const { start, end, text } of edits) {
    if (start === end && offset > start) offset = Math.max(start, offset - text.length);
  }
  return offset;
}

/** The text of the file in which the checker finds the exports of a component. */
export function bridgeTo({ fileName, component, language, blocks }: StandIn): string {
  const standIn = JSON.stringify(fileName.replace(/\.\w+$/, ".js"));
  const isVue = component.fileName.endsWith(".vue");
  // Otherwise a compiler makes the default export, and only a `declare module "*.vue"` can say what it is.
  const isWritten = isVue && language.startsWith("ts") && blocks.scripts.length === 1 && !blocks.scripts[0]!.isInstance;
  const home = isWritten ? standIn : `"${COMPILED_COMPONENT}${isVue ? "vue" : "svelte"}"`;
  return `export * from ${standIn}\nexport { default } from ${home}\n`;
}

/** Starts a module name that no file has. */
export const COMPILED_COMPONENT = "component:compiled.";
