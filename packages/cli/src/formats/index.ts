import type { Report } from "../check/report.ts";

export type FormatName = "pretty" | "json" | "github" | "sarif";

export const formats: Record<FormatName, () => Promise<{ format(report: Report): string }>> = {
  pretty: () => import("./pretty.ts"),
  json: () => import("./json.ts"),
  github: () => import("./github.ts"),
  sarif: () => import("./sarif.ts"),
};
