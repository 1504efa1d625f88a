import { major, minor, type Pair, type Verdict } from "./change.ts";
import type { OpenTag } from "../surface.ts";

export function tagChanges({ before, after }: Pair<OpenTag | undefined>): Verdict[] {
  if (before === after) return [];
  if (!before) return [major("`@nonExhaustive` added", "other packages now need a fallback, and cannot create it")];
  if (before === "defaults" && after) {
    return [major("`defaults` removed from `@nonExhaustive`", "other packages can no longer use `withDefaults`")];
  }
  return after
    ? [minor("`defaults` added to `@nonExhaustive`", "other packages may now use `withDefaults`")]
    : [minor("`@nonExhaustive` removed", "code written for the open type still compiles")];
}
