// Is there a way to the function or the class that holds a write?
import * as ts from "typescript/ast";
import type { Produced } from "../../ast/flow.ts";
import { anything, doubted } from "../../outputs/values.ts";
import { placeOf } from "../syntax/nodes.ts";
import { isInstanceField, lineOf } from "./classes.ts";
import { isDispatched, isInSibling, isOverridden, selfIn } from "./dispatch.ts";
import { callersOf } from "./functions.ts";
import type { Caller, Frame } from "./model.ts";
import type { Tracer } from "./tracer.ts";

export function uncalled(values: readonly Produced[], node: ts.Node): readonly Produced[] {
  return doubted(values, anything(placeOf(node), "uncalled"));
}

/** What `node` stores is seen only if something calls the function, or makes the class, that it stands in. */
export function whenRun(tracer: Tracer, node: ts.Node, frame: Frame, values: readonly Produced[]): readonly Produced[] {
  return values.length === 0 || isRun(tracer, node, frame) ? values : uncalled(values, node);
}

/** The function around a node, or the class for its constructor and initializers. */
function codeAround(node: ts.Node): ts.Node | undefined {
  const code = ts.findAncestor(
    node.parent,
    (outer) =>
      ts.isFunctionLikeDeclaration(outer) || ts.isPropertyDeclaration(outer) || ts.isClassStaticBlockDeclaration(outer),
  );
  if (code && (ts.isConstructorDeclaration(code) || isInstanceField(code))) return code.parent;
  return code && ts.isFunctionLikeDeclaration(code) ? code : undefined;
}

/** The check takes for granted that its own function runs, and so that its class and the bases were constructed. */
function leadsToSite(tracer: Tracer, code: ts.Node): boolean {
  const leads = (outer: ts.Node): boolean =>
    outer === code || (ts.isClassLikeDeclaration(outer) && lineOf(tracer, outer).classes.some((each) => each === code));
  return ts.findAncestor(tracer.site, leads) !== undefined;
}

function isRun(tracer: Tracer, node: ts.Node, frame: Frame): boolean {
  if (isInSibling(tracer, node, frame)) return false;
  const code = codeAround(node);
  if (!code || frame.fn === code || leadsToSite(tracer, code)) return true;
  const isMade = (caller: Caller): boolean => isRun(tracer, caller.node, caller.frame);
  const isCalled = (): boolean => {
    const { callers, leaks } = callersOf(tracer, code, frame);
    const { parent } = code;
    const isMethod = ts.isMethodDeclaration(code) && ts.isClassLikeDeclaration(parent);
    if (isMethod && isOverridden(tracer, code, selfIn(tracer, parent, frame)))
      return callers.some((caller) => !isDispatched(caller, code) && isMade(caller));
    return leaks.length > 0 || callers.some(isMade);
  };
  const find = (): { id: string }[] => (isCalled() ? [{ id: "run" }] : []);
  return tracer.solver.read(`${tracer.idOf(code, frame)} run`, find, "search").length > 0;
}
