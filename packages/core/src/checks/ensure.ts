// The two macros for tests. With options, they demand what `exhaustiveValue` would.
import type { EnsureMapping, EnsureReached, Outputs } from "../ast/macros.ts";
import type { Finding } from "../diagnostics/diagnostic.ts";
import { isOrAre, nameSome } from "../diagnostics/wording.ts";
import { asOneValue } from "../outputs/one-value.ts";
import { isSettled } from "../resolve/entries.ts";
import { checkPairs } from "./entries.ts";
import { checkOutputs } from "./outputs.ts";

/** Two pairs may well expect the same variant, so no optional rule applies. */
function checkValues(outputs: Outputs): Finding[] {
  return checkOutputs(outputs, () => false);
}

export function checkEnsureMapping(macro: EnsureMapping): Finding[] {
  if (!macro.outputs && macro.expected.every((value) => isSettled(value, macro.space))) return checkPairs(macro);
  const outputs = macro.outputs ?? macro.followed();
  const exits = outputs.exits.map(({ span, flow }) => ({ span, flow: asOneValue(flow) }));
  return checkValues({ ...outputs, exits }).map((finding) => {
    const { code, missing = [] } = finding;
    if (code !== "missing-output") return finding;
    return {
      ...finding,
      code: "missing-variant",
      message: `\`${macro.title}\` has no pair for ${nameSome(missing)}`,
      label: `${nameSome(missing)} ${isOrAre(missing)} missing`,
      help: "add a pair with the expected value written out, or name the variant in the `ignore` option",
    };
  });
}

/** Only the options can be wrong yet. What is missing shows at run time. */
export function checkEnsureReached({ outputs }: EnsureReached): Finding[] {
  return outputs ? checkValues(outputs).filter(({ code }) => code !== "missing-output") : [];
}
