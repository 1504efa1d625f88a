// Ways to reach a class or a module without naming it. They are rare, so the text of the package is searched for them.
import * as ts from "typescript/ast";
import { TypeFlags } from "typescript/sync";
import { isAssigned, literalOf, unwrap } from "../syntax/nodes.ts";
import { type Class, instanceTypeOf, lineOf } from "./classes.ts";
import { isLeak, usesOfField } from "./heap.ts";
import { instancesOrigin, ownClassOf } from "./members.ts";
import type { Use } from "./model.ts";
import { expressionOf, nodesMatching } from "./references.ts";
import { isErrorSetUp } from "./standard-calls.ts";
import type { Tracer } from "./tracer.ts";
import { usesOf } from "./uses.ts";

const PROTOTYPE = /\b(?:[gs]etPrototypeOf|__proto__)\b|(?<=\.|\[["'])constructor\b(?!\.name\b)/;
const FIELD_WRITE = /(?<=\b(?:Reflect|Object)\.)(?:set|assign|deleteProperty|defineProperty|defineProperties)\b/;
const IMPORT = /\b(?:import|require)(?=\s*\(\s*(?!["'][^"']*["']\s*[,)]))|(?<=\bimport\.meta\.)glob\b/;

interface Site {
  readonly name: string;
  readonly node: ts.Node;
  /** The object that is reflected on. */
  readonly subject: ts.Node;
}

function sitesOf(tracer: Tracer, pattern: RegExp): readonly Site[] {
  return tracer.memo(pattern.source, tracer.site, () =>
    nodesMatching(tracer.context, pattern).flatMap((word): Site[] => {
      const access = expressionOf(word);
      if (!ts.isAccessExpression(access) || !tracer.liveness.isLive(access)) return [];
      const name = (word as ts.Identifier).text;
      if (name === "constructor" || name === "__proto__")
        return [{ name, node: access, subject: unwrap(access.expression) }];
      const call = access.parent;
      const subject = ts.isCallExpression(call) && !isErrorSetUp(call) ? call.arguments[0] : undefined;
      return subject ? [{ name, node: call, subject: unwrap(subject) }] : [];
    }),
  );
}

/** Whether an expression is of the class, a base or a subclass. Nothing if its type does not tell. */
function isOfFamily(tracer: Tracer, { subject }: Site, owner: Class): boolean | undefined {
  const declared = tracer.typeAt(subject);
  const { checker } = tracer.context;
  const type = (declared.flags & TypeFlags.TypeParameter && checker.getBaseConstraintOfType(declared)) || declared;
  const named = tracer.fact("class", subject, () => ownClassOf(tracer, type.getNonNullableType().getSymbol()));
  if (named) {
    const { classes } = lineOf(tracer, owner);
    return lineOf(tracer, named).classes.some((each) => classes.includes(each));
  }
  if (type.flags & TypeFlags.TypeParameter) return undefined;
  return checker.isTypeAssignableTo(instanceTypeOf(tracer, owner), type) ? undefined : false;
}

/** Code that gets from an instance to its prototype or its class, and may change that. */
export function reflectionOn(tracer: Tracer, owner: Class): Use | undefined {
  const related = tracer.memo("reflections", owner, () =>
    sitesOf(tracer, PROTOTYPE)
      .map((site) => ({ ...site, isSure: isOfFamily(tracer, site, owner) }))
      .filter(({ isSure }) => isSure !== false),
  );
  const found = related.find(({ name, node, isSure }) => {
    const mayArrive = (): boolean =>
      isSure ||
      instancesOrigin(tracer, owner)
        .uses()
        .some((use) => isLeak(use) || (use.kind === "read" && use.key === "constructor"));
    if (name === "setPrototypeOf" || isAssigned(node)) return mayArrive();
    const own = tracer.uses(`${tracer.idOf(node)} reflected`, node, () => usesOf(tracer, node, tracer.top));
    const uses = name === "constructor" ? [...own, ...usesOfField(own, "prototype")] : own;
    // A helper that takes any object and hands its prototype on, as to `Object.create`, is no patch.
    return uses.some(({ kind }) => kind === "write" || (isSure && kind === "escape")) && mayArrive();
  });
  return found && tracer.use("escape", found.node)[0];
}

/** The calls such as `Object.assign`, which write to their first argument. */
export function reflectiveWrites(tracer: Tracer): ts.CallExpression[] {
  return sitesOf(tracer, FIELD_WRITE).map(({ node }) => node as ts.CallExpression);
}

/** A call such as `Reflect.set` that may set the field, on an instance that is known by its type. */
export function isSetByReflection(tracer: Tracer, owner: Class, field: string): boolean {
  return tracer.memo(`reflected ${field}`, owner, () =>
    sitesOf(tracer, FIELD_WRITE).some((site) => {
      const second = (site.node as ts.CallExpression).arguments[1];
      const key = second && site.name !== "assign" ? literalOf(unwrap(second)) : undefined;
      const isOther = site.subject.kind === ts.SyntaxKind.ThisKeyword || (key && String(key.value) !== field);
      return !isOther && isOfFamily(tracer, site, owner) === true;
    }),
  );
}

/** An import whose path is not written out may be of any module of the package. */
export function computedImport(tracer: Tracer): ts.Node | undefined {
  return tracer.memo(
    "computed import",
    tracer.site,
    () =>
      nodesMatching(tracer.context, IMPORT)
        .map((word) => ({ callee: expressionOf(word), isGlob: word.getText() === "glob" }))
        .find(({ callee: { parent, pos }, isGlob }) => {
          if (!ts.isCallExpression(parent) || parent.expression.pos !== pos) return false;
          const [path] = parent.arguments;
          return path !== undefined && (isGlob || !literalOf(path));
        })?.callee.parent,
  );
}
