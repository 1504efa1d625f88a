import * as ts from "typescript/ast";
import type { Macro } from "../../ast/macros.ts";
import { outermost } from "../syntax/nodes.ts";
import { type MacroSite, refuse } from "./call.ts";
import { lowerEvery } from "./every.ts";
import type { MacroName } from "./imports.ts";
import {
  lowerEnsureMapping,
  lowerEnsureReached,
  lowerIsVariant,
  lowerList,
  lowerMapping,
  lowerVariantCount,
} from "./lists.ts";
import { lowerExhaustiveReturn, lowerExhaustiveValue } from "./outputs.ts";
import { lowerUpdate, lowerWithDefaults } from "./records.ts";

const lowerings: Record<MacroName, (site: MacroSite) => Macro | undefined> = {
  every: lowerEvery,
  firstOf: lowerEvery,
  when: requireInsideEvery,
  exhaustiveList: lowerList,
  exhaustive_list: lowerList,
  variantCount: lowerVariantCount,
  isVariant: lowerIsVariant,
  exhaustiveReturn: lowerExhaustiveReturn,
  exhaustiveValue: lowerExhaustiveValue,
  mapping: lowerMapping,
  ensureMapping: lowerEnsureMapping,
  ensureReached: lowerEnsureReached,
  withDefaults: lowerWithDefaults,
  update: lowerUpdate,
};

/** Nothing for a call that is part of another macro. */
export function lowerMacro(site: MacroSite): Macro | undefined {
  return lowerings[site.name](site);
}

function requireInsideEvery({ node, uses }: MacroSite): undefined {
  const { parent } = outermost(node);
  if (ts.isCallExpression(parent) && (uses.calls.get(parent) === "every" || uses.calls.get(parent) === "firstOf"))
    return undefined;
  return refuse(
    node.expression,
    "`when` can only be an argument of `every`",
    "write it in place: `every<T>(when<Pattern>(() => ...), ...)`",
  );
}
