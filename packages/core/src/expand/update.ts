import type { Update } from "../ast/macros.ts";
import { basesOf } from "../resolve/update-bases.ts";
import { mayBeUndefined } from "../spaces/space.ts";
import { argument, called, type Expansion, expression, joined, keyCode, literalCode } from "./code.ts";

export function expandUpdate(macro: Update): Expansion {
  const { base, patch } = macro;
  const bases = basesOf(macro);
  const refusesUndefined = (name: string): boolean =>
    bases.some(
      ({ fields, otherFields }) =>
        fields.get(name)?.refusesUndefined ?? (otherFields !== undefined && !mayBeUndefined(otherFields)),
    );
  const suspects = [...patch.fields]
    .filter(([, field]) => field.isUndefinable || field.isDoubtful)
    .map(([name]) => name);
  const guarded = new Set(
    [...suspects, ...(patch.isOpaque ? bases.flatMap(({ fields }) => [...fields.keys()]) : [])].filter(
      refusesUndefined,
    ),
  );

  if (patch.isPlain && !base.isNew) {
    const entries = [...patch.fields].map(([name, { value }]) =>
      guarded.has(name)
        ? ["...", ...called(`(value) => (value === void 0 ? {} : { ${keyCode(name)}: value })`, argument(value!))]
        : [`${keyCode(name)}: `, ...argument(value!)],
    );
    return expression("({ ", joined([["...", ...argument(base.code)], ...entries], ", "), " })");
  }

  const dropsAll = patch.isOpaque && bases.some(({ otherFields }) => otherFields && !mayBeUndefined(otherFields));
  const keys = dropsAll ? "key in changes" : `key of [${[...guarded].map(literalCode).join(", ")}]`;
  const drop =
    guarded.size > 0 || dropsAll ? `for (const ${keys}) if (changes[key] === void 0) delete changes[key]; ` : "";
  // Nobody else holds a new instance yet, so setting its fields changes no existing value.
  const finish = base.isNew ? "return globalThis.Object.assign(base, changes);" : "return { ...base, ...changes };";
  return expression(
    called(
      `(base, patch) => { const changes = { ...patch }; ${drop}${finish} }`,
      argument(base.code),
      argument(patch.code),
    ),
  );
}
