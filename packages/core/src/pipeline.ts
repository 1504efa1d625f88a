// One file, from its tree to diagnostics and rewrites.
import { NO_OUTCOME, type PipelineOutcome } from "./analysis.ts";
import { rules } from "./catalogue.ts";
import { checkChain } from "./checks/chain.ts";
import { checkDestructuring } from "./checks/destructuring.ts";
import { unresolved } from "./resolve/variants.ts";
import { checkOpenTypeUse } from "./checks/open-types.ts";
import { firstOfEach, type IsOn } from "./checks/reporting.ts";
import { checkSwitch } from "./checks/switch.ts";
import { checkReturnType } from "./checks/unused-return-variant.ts";
import { UnreadableType } from "./coverage/resolve.ts";
import { type Finding, Refusal } from "./diagnostics/diagnostic.ts";
import { type HostFile, locate, shifted } from "./diagnostics/locate.ts";
import { isInstalled } from "./files/paths.ts";
import type { Span } from "./files/source.ts";
import { type MacroSite, rewriteOf, siteOf } from "./frontend/lower/call.ts";
import { lowerChains } from "./frontend/chains/chains.ts";
import { lowerDestructuring } from "./frontend/lower/destructuring.ts";
import { lowerDirectives } from "./frontend/lower/directives.ts";
import { findMacroUses, type MacroUses } from "./frontend/lower/imports.ts";
import { lowerMacro } from "./frontend/lower/macros.ts";
import { findOpenTypeUses } from "./frontend/lower/open-types.ts";
import { lowerPrivateFunctions } from "./frontend/lower/outputs.ts";
import { lowerPlainSwitches } from "./frontend/lower/plain-switches.ts";
import { lowerSwitches } from "./frontend/lower/switches.ts";
import { syntaxErrorsOf } from "./frontend/lower/syntax-errors.ts";
import { isSwitchLookedAt, type Plan } from "./frontend/plan.ts";
import type { View } from "./checker/view.ts";
import { type Context, createContext } from "./frontend/types/context.ts";
import { LimitExceeded } from "./limits.ts";
import { handlerOf } from "./macros.ts";
import type { Rewrite } from "./rewrite/rewrite.ts";
import type { FileSettings } from "./settings/file-settings.ts";
import { type Directive, levelOf } from "./settings/levels.ts";

export interface Input {
  readonly view: View;
  readonly file: string;
  readonly text: string;
  readonly settings: FileSettings;
  readonly plan: Plan;
  readonly embedded: boolean;
}

interface Results {
  readonly findings: Finding[];
  readonly rewrites: Rewrite[];
}

export function runPipeline({ view, file, text, settings, plan, embedded }: Input, host: HostFile): PipelineOutcome {
  if (plan.isEmpty) return NO_OUTCOME;
  const context = createContext(view, file, settings, plan.plainSwitches && text);
  const findings = syntaxErrorsOf(context);
  const rewrites: Rewrite[] = [];
  let directives: readonly Directive[] = [];
  const isOn: IsOn = (code, span) =>
    !isInstalled(file) && levelOf({ code, span }, directives, settings.rules) !== "allow";

  if (findings.length === 0) {
    if (plan.directives) {
      const found = lowerDirectives(context.file);
      directives = found.directives;
      findings.push(...found.findings);
    }
    const uses = plan.macros ? findMacroUses(context) : undefined;
    if (uses) expandMacros(context, uses, isOn, embedded, { findings, rewrites });
    const ofSwitches = plan.switches ? checkSwitches(context, plan, isOn) : [];
    findings.push(...ofSwitches);
    if (plan.usesOfOpenTypes) {
      const unguarded = ofSwitches.filter(({ code }) => code === "missing-fallback").map(({ span }) => span);
      findings.push(...findOpenTypeUses(context, uses?.calls ?? new Map(), unguarded).map(checkOpenTypeUse));
    }
    if (plan.chains) findings.push(...checkChains(context, plan, isOn));
    if (plan.returnTypes) findings.push(...checkReturnTypes(context, isOn));
    if (plan.destructuring)
      findings.push(...lowerDestructuring(context).flatMap((site) => firstOfEach(checkDestructuring(site, isOn))));
  }

  const diagnostics = findings
    .sort((a, b) => a.span.start - b.span.start)
    .flatMap((finding) => {
      // A dependency's strictness must not break its users.
      const level =
        isInstalled(file) && rules[finding.code].level !== "always"
          ? "allow"
          : levelOf(finding, directives, settings.rules);
      return level === "allow" ? [] : locate(finding, level === "deny" ? "error" : "warning", context.source, host);
    });
  const { hasReadPackage } = context;
  if (diagnostics.some(({ severity }) => severity === "error")) return { diagnostics, rewrites: [], hasReadPackage };
  return {
    diagnostics,
    hasReadPackage,
    rewrites: rewrites.sort((a, b) => a.start - b.start || b.end - a.end).map((rewrite) => shiftRewrite(rewrite, host)),
  };
}

function expandMacros(context: Context, uses: MacroUses, isOn: IsOn, embedded: boolean, results: Results): void {
  results.findings.push(...uses.findings);
  results.rewrites.push(...uses.importRewrites(embedded));
  let isRefused = uses.findings.length > 0;
  for (const node of uses.calls.keys()) {
    const site = siteOf(context, uses, node);
    try {
      const macro = lowerMacro(site);
      if (!macro) continue;
      const handler = handlerOf(macro);
      const findings = handler.check?.(macro, isOn) ?? [];
      const { kind, parts, inner = [] } = handler.expand(macro);
      results.findings.push(...firstOfEach(findings));
      results.rewrites.push(rewriteOf(site, kind, parts), ...inner);
    } catch (error) {
      results.findings.push(refusalOf(site, error).finding);
      isRefused = true;
    }
  }
  // A refused macro is left in too, and has its error already.
  if (!isRefused) results.findings.push(...uses.findLeftover(results.rewrites));
}

function checkSwitches(context: Context, { plainSwitches, tags }: Plan, isOn: IsOn): Finding[] {
  const sites = plainSwitches ? lowerPlainSwitches(context, plainSwitches) : lowerSwitches(context);
  return sites
    .filter(({ fallback, hasNoDefaultComment, subject }) => {
      const form = { hasDefault: fallback !== undefined, hasComment: hasNoDefaultComment };
      return isSwitchLookedAt(form, (code) => isOn(code, subject), tags);
    })
    .flatMap((site) => checkSwitch(site, isOn));
}

function checkChains(context: Context, { tags }: Plan, isOn: IsOn): Finding[] {
  const isWanted = (span: Span): boolean =>
    tags.exhaustive || isOn("missing-branch", span) || isOn("wildcard-else", span);
  return lowerChains(context, isWanted).flatMap((chain) => checkChain(chain, isOn));
}

function checkReturnTypes(context: Context, isOn: IsOn): Finding[] {
  return lowerPrivateFunctions(context, (span) => isOn("unused-return-variant", span)).flatMap((fn) => {
    try {
      return checkReturnType(fn);
    } catch (error) {
      // The rule claims that a variant cannot occur. Of a function too large to follow, it claims nothing.
      if (error instanceof LimitExceeded) return [];
      throw error;
    }
  });
}

function refusalOf({ call }: MacroSite, error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  if (error instanceof UnreadableType) return unresolved(call, error.problem);
  if (!(error instanceof LimitExceeded)) throw error;
  return new Refusal({
    code: "limit-exceeded",
    span: call.head,
    message: `\`${call.title}\` is too large: ${error.message}`,
    help: "split the type or the patterns into smaller ones",
  });
}

function shiftRewrite(rewrite: Rewrite, host: HostFile): Rewrite {
  return {
    ...shifted(rewrite, host),
    parts: rewrite.parts
      .filter((part) => part !== "")
      .map((part) => (typeof part === "string" ? part : shifted(part, host))),
    comments: rewrite.comments.map((comment) => shifted(comment, host)),
  };
}
