// The error for a type that could not be read, which lowering and all later passes can meet.
import { Refusal } from "../diagnostics/diagnostic.ts";
import { isUnresolved, type Problem, type Space } from "../spaces/space.ts";
import type { Call } from "./macros.ts";

export function unresolved({ head, title }: Call, problem: Problem | undefined): Refusal {
  const notes = problem ? [problem] : [];
  if (problem?.isLimit)
    return new Refusal({
      code: "limit-exceeded",
      span: head,
      message: `\`${title}\` is too large`,
      notes,
      help: "split the type",
    });
  return new Refusal({
    code: "unresolved-type",
    span: head,
    message: `\`${title}\` needs a type that cannot be resolved`,
    notes,
    help: problem
      ? "correct it; a package must be installed, and an alias of the bundler's must also be in `paths` of the tsconfig"
      : "run `tsc --noEmit` to see why the type is in error",
  });
}

/** Refuses a type that could not be read in full. */
export function requireReadable(call: Call, space: Space): void {
  if (space.problem || space.members.some(isUnresolved)) throw unresolved(call, space.problem);
}
