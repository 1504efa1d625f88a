// Recognises the calls that have routes.
import * as ts from "typescript/ast";
import { isStandardLibrary } from "../../checker/project.ts";
import { isNullish, type Variant } from "../../spaces/space.ts";
import { nameNodeOf, unwrap } from "../syntax/nodes.ts";
import type { Call } from "./calls.ts";
import { KnownCall } from "./known-call.ts";
import { REFINEMENTS } from "./library.ts";
import { MACROS } from "./macros.ts";
import type { Frame } from "./model.ts";
import { type Route, routesOf } from "./routes.ts";
import type { Tracer } from "./tracer.ts";

/** `Array.find`, for a call of that method of the standard library. */
export function standardNameOf(tracer: Tracer, node: Call): string | undefined {
  return tracer.fact("standard", node, () => {
    const callee = unwrap(node.expression);
    const name = ts.isPropertyAccessExpression(callee) ? callee.name : ts.isIdentifier(callee) ? callee : undefined;
    const declarations = (name && tracer.context.symbols.resolve(name)?.declarations) ?? [];
    const isConsole =
      callee.getText().startsWith("console.") && declarations.every(({ path }) => path.endsWith(".d.ts"));
    if (isConsole) return "console";
    if (isErrorSetUp(node)) return "Error.captureStackTrace";
    if (callee.getText().endsWith(".hasOwnProperty.call")) return "Object.hasOwn";
    // Declarations of other packages may add overloads.
    const standard = declarations.find(({ path }) => isStandardLibrary(path));
    if (!name || !standard || !declarations.every(({ path }) => path.endsWith(".d.ts"))) return undefined;
    if (name === callee) return ts.isNewExpression(node) ? `new:${name.text.replace(/^Weak/, "")}` : name.text;
    const owner = standard.resolve(tracer.context.view.program.getProject())?.parent;
    if (owner && ts.isModuleBlock(owner)) return `${nameNodeOf(owner.parent)!.getText()}.${name.text}`;
    const type =
      owner && ts.isInterfaceDeclaration(owner)
        ? owner.name.text.replace(/^Readonly|^Weak|Constructor$|Like$/g, "")
        : "";
    return `${type}.${name.text}`;
  });
}

export function knownCallAt(tracer: Tracer, node: Call, frame: Frame): KnownCall | undefined {
  return tracer.memo(`known ${frame.id}`, node, () => {
    const macro = ts.isCallExpression(node) ? tracer.macroOf(node) : undefined;
    const name = macro ? `macro:${macro}` : standardNameOf(tracer, node);
    const given = [...(node.arguments ?? [])];
    const routes =
      name === undefined
        ? undefined
        : routesOf(name, given.some((each) => ts.isSpreadElement(each)) ? Infinity : given.length);
    const hasPatterns = macro === "every" && !(given[0] && ts.isObjectLiteralExpression(unwrap(given[0])));
    return routes && !hasPatterns && (macro || hasItsCallbacks(tracer, name!, routes, given))
      ? new KnownCall(tracer, node, frame, name!, routes, macro ? MACROS[macro] : REFINEMENTS[name!])
      : undefined;
  });
}

/** Routes take a callback for given. Where it may be absent, or a replacer present, the call does something else. */
function hasItsCallbacks(tracer: Tracer, name: string, routes: readonly Route[], given: readonly ts.Node[]): boolean {
  const membersAt = (index: number): readonly Variant[] =>
    given[index] ? tracer.spaceOf(tracer.typeAt(given[index])).members : [];
  if (name === "JSON.stringify") return membersAt(1).every(isNullish);
  return routes.every(({ from }) => {
    if (from[0] !== "args" || from[2] !== "()") return true;
    const members = membersAt(Number(from[1]));
    return members.length > 0 && members.every(({ kind }) => kind === "object");
  });
}

/** What the constructor of an error does to look like one. It changes no field and no method. */
export function isErrorSetUp(call: ts.Node): boolean {
  if (!ts.isCallExpression(call) || call.arguments[0]?.kind !== ts.SyntaxKind.ThisKeyword) return false;
  const callee = call.expression.getText();
  const own = ts.findAncestor(call, ts.isClassLikeDeclaration)?.name?.text;
  const isOwnPrototype = ["new.target", own].some((name) => call.arguments[1]?.getText() === `${name}.prototype`);
  return callee.endsWith(".captureStackTrace") || (callee === "Object.setPrototypeOf" && isOwnPrototype);
}
