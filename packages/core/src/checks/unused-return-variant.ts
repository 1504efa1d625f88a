import type { PrivateFunction } from "../ast/flow.ts";
import type { Finding } from "../diagnostics/diagnostic.ts";
import { owed } from "../outputs/demands.ts";
import { matchesWithin } from "../outputs/match.ts";
import { isBoolean } from "../spaces/space.ts";
import { absent } from "./reporting.ts";

/** A variant that something opaque may be is not reported: the rule claims that it cannot occur. */
export function checkReturnType({ name, returnType, space, exits, settle }: PrivateFunction): Finding[] {
  const declared = owed(space);
  const flags = declared.filter(isBoolean);
  if (declared.length - Number(flags.length === 2) < 2 || space.problem) return [];
  const possible = settle(
    () =>
      new Set(
        exits
          .flatMap(({ flow }) => flow())
          .flatMap((value) => matchesWithin(value, space))
          .map(({ variant }) => variant),
      ),
    (found) => declared.every((variant) => found.has(variant)),
  );
  // `boolean` is written as one member, and a function that only throws is unfinished.
  if (flags.some((flag) => possible.has(flag))) for (const flag of flags) possible.add(flag);
  const unused = space.variants.filter((variant) => declared.includes(variant) && !possible.has(variant));
  if (unused.length === 0 || possible.size === 0) return [];
  const { names, ...details } = absent(unused, "never returned");
  return [
    {
      code: "unused-return-variant",
      span: returnType,
      message: `\`${name}\` never returns ${names}`,
      ...details,
      help: "narrow the return type, so that callers need not handle what cannot happen",
    },
  ];
}
