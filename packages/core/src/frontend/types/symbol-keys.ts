// Fields whose key is a symbol, to which the checker gives names such as `__@id@12`.
import * as ts from "typescript/ast";
import type { Symbol } from "typescript/sync";
import { nameNodeOf } from "../syntax/nodes.ts";

export function isSymbolKey({ escapedName }: Symbol): boolean {
  return /^(?:__|\W)@[^]*@\d+$/.test(escapedName);
}

/** `[id]`, as its declaration has it if there is one. */
export function spellSymbolKey({ escapedName }: Symbol, [declaration]: readonly ts.Node[]): string {
  const name = declaration && nameNodeOf(declaration);
  return `[${name && ts.isComputedPropertyName(name) ? name.expression.getText() : escapedName.split("@")[1]}]`;
}
