// Whether two version numbers are far enough apart.
import type { Bump } from "./compare/change.ts";
import parse from "semver/functions/parse.js";

export interface Verdict {
  /** None if the versions do not say. */
  readonly isEnough: boolean | undefined;
  readonly text: string;
}

const RANKS: Record<Bump, number> = { patch: 0, minor: 1, major: 2 };

export function judgeStep(required: Bump, oldVersion: string | undefined, newVersion: string | undefined): Verdict {
  const [before, after] = [parse(oldVersion), parse(newVersion)];
  // Any release will do for a patch, and so will none.
  const isPatch = required === "patch";
  if (!before || !after) {
    const [side, version] = before ? ["new", newVersion] : ["old", oldVersion];
    const fault = version === undefined ? "has no `version`" : `has the invalid version ${JSON.stringify(version)}`;
    return {
      isEnough: isPatch || undefined,
      text: `The ${side} package.json ${fault}, so the step cannot be checked.`,
    };
  }
  const isUnderOne = before.major === 0;
  const least = parse(before.version)!.inc(required === "major" && isUnderOne ? "minor" : required).version;
  const advice = isPatch ? "" : ` Release ${least} instead.`;
  const order = after.compare(before);
  if (order === 0) return { isEnough: isPatch, text: `Both versions are ${before.version}.${advice}` };
  if (order < 0) {
    return { isEnough: isPatch, text: `${after.version} comes before ${before.version}. Name the old folder first.` };
  }

  // A prerelease promises nothing, so it may change as much as the release that it leads to.
  const isLeadingUp = before.prerelease.length > 0;
  const hasGrown = (part: "major" | "minor", rest: number): boolean =>
    after[part] > before[part] || (isLeadingUp && rest === 0);
  const step = hasGrown("major", before.minor + before.patch)
    ? "major"
    : hasGrown("minor", before.patch)
      ? "minor"
      : "patch";
  const countsAsMajor = step === "minor" && isUnderOne;
  const isEnough = countsAsMajor || RANKS[step] >= RANKS[required];
  const remark = countsAsMajor ? ", which under 1.0 counts as major" : "";
  return {
    isEnough,
    text: `${before.version} to ${after.version} is a ${step} step${remark}: ${isEnough ? "enough." : `too small.${advice}`}`,
  };
}
