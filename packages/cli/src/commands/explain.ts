import { didYouMean, EverycaseError, EXAMPLE_LIBRARY, isRuleCode, ruleCodes, rules } from "@everycase/core";
import { EXIT, type ExitCode } from "../exit-code.ts";
import { painterFor } from "../terminal.ts";

export function explain(code: string | undefined): ExitCode {
  process.stdout.write(`${code === undefined ? listRules() : describeRule(code)}\n`);
  return EXIT.passed;
}

function listRules(): string {
  const width = Math.max(...ruleCodes.map((code) => code.length));
  const rows = ruleCodes.map((code) => `${code.padEnd(width)}  ${rules[code].level.padEnd(6)}  ${rules[code].summary}`);
  return `${rows.join("\n")}\n\nFor more about a rule, run \`everycase explain CODE\`.`;
}

function describeRule(code: string): string {
  if (!isRuleCode(code)) {
    throw new EverycaseError(`unknown rule \`${code}\``, {
      help: didYouMean(code, ruleCodes) ?? "`everycase explain` lists the rules",
    });
  }
  const { level, summary, explanation, example } = rules[code];
  const indent = (text: string): string => text.replace(/^/gm, "    ");
  return [
    painterFor(process.stdout)("bold", `${code}: ${summary}`),
    level === "always"
      ? "It is always an error."
      : `Its default level is ${level}. Change it with a flag, in everycase.config.json or with a comment:\n\n` +
        indent(`// everycase ${level === "allow" ? "deny" : "allow"} ${code} -- reason`),
    explanation,
    "It reports this:",
    indent(example),
    ...(example.includes('from "menu"') ? ["The package `menu` declares:", indent(EXAMPLE_LIBRARY)] : []),
  ].join("\n\n");
}
