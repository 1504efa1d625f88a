// Each kind of macro: how it is checked, and what it becomes.
import type { Macro } from "./ast/macros.ts";
import { checkEnsureMapping, checkEnsureReached } from "./checks/ensure.ts";
import { checkMapping, checkWrittenList } from "./checks/entries.ts";
import { checkInjectedList } from "./checks/injected-list.ts";
import { checkKeyed } from "./checks/keyed.ts";
import { checkOutputs } from "./checks/outputs.ts";
import { checkPatterns } from "./checks/patterns.ts";
import type { IsOn } from "./checks/reporting.ts";
import { checkUpdate } from "./checks/update.ts";
import { checkWithDefaults } from "./checks/with-defaults.ts";
import type { Finding } from "./diagnostics/diagnostic.ts";
import type { Expansion } from "./expand/code.ts";
import { expandEnsureMapping, expandEnsureReached } from "./expand/ensure.ts";
import { expandKeyed, expandPatterns } from "./expand/every.ts";
import { expandIsVariant } from "./expand/is-variant.ts";
import { expandInjectedList, expandVariantCount, expandWrittenList } from "./expand/lists.ts";
import { expandMapping } from "./expand/mapping.ts";
import { expandOutputs } from "./expand/outputs.ts";
import { expandUpdate } from "./expand/update.ts";
import { expandWithDefaults } from "./expand/with-defaults.ts";

/** Either step throws a `Refusal` where expansion is impossible. */
interface Handler<M extends Macro> {
  check?(macro: M, isOn: IsOn): Finding[];
  expand(macro: M): Expansion;
}

const handlers: { readonly [Kind in Macro["kind"]]: Handler<Extract<Macro, { kind: Kind }>> } = {
  keyed: { check: checkKeyed, expand: expandKeyed },
  patterns: { check: checkPatterns, expand: expandPatterns },
  "injected-list": { check: checkInjectedList, expand: expandInjectedList },
  "written-list": { check: checkWrittenList, expand: expandWrittenList },
  "variant-count": { expand: expandVariantCount },
  "is-variant": { expand: expandIsVariant },
  outputs: { check: checkOutputs, expand: expandOutputs },
  mapping: { check: checkMapping, expand: expandMapping },
  "ensure-mapping": { check: checkEnsureMapping, expand: expandEnsureMapping },
  "ensure-reached": { check: checkEnsureReached, expand: expandEnsureReached },
  "with-defaults": { check: checkWithDefaults, expand: expandWithDefaults },
  update: { check: checkUpdate, expand: expandUpdate },
};

export function handlerOf(macro: Macro): Handler<Macro> {
  return handlers[macro.kind];
}
