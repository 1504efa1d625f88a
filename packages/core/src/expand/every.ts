// `every` and `firstOf`.
import type { Arm, Call, Keyed, Patterns } from "../ast/macros.ts";
import { argumentFor, resolveArms } from "../resolve/arms.ts";
import type { Part, Rewrite } from "../rewrite/rewrite.ts";
import type { Literal } from "../spaces/space.ts";
import {
  argument,
  called,
  type Expansion,
  expression,
  joined,
  keyCode,
  literalCode,
  memberCode,
  operand,
} from "./code.ts";

/** A function, and the arguments of each call to it. */
interface Run {
  readonly arm: Arm;
  readonly key?: string;
  readonly calls: readonly (readonly Literal[])[];
}

export function expandKeyed(macro: Keyed): Expansion {
  const { named, others } = resolveArms(macro);
  const runs: Run[] = macro.arms.map((arm, index) => ({
    arm,
    key: arm.key,
    calls: [[argumentFor(arm, named[index]).value]],
  }));
  if (macro.rest) runs.push({ arm: macro.rest, calls: others.map(({ value }) => [value]) });
  if (macro.macro === "every") return expandRuns(macro, runs);
  return expression(
    throughParameters(runs, (calls) => {
      const attempts = calls.slice(0, -1).map((call) => `if ((result = ${call}) !== void 0) return result; `);
      return `{ ${attempts.length ? "let result; " : ""}${attempts.join("")}return ${calls.at(-1) ?? "void 0"}; }`;
    }),
  );
}

export function expandPatterns(macro: Patterns): Expansion {
  return expandRuns(
    macro,
    macro.arms.map((arm) => ({ arm, calls: [[]] })),
  );
}

function expandRuns({ statement, lineStart }: Call, runs: readonly Run[]): Expansion {
  const body = (calls: readonly string[]): string =>
    statement ? `{ ${calls.map((call) => `${call}; `).join("")}}` : `[${calls.join(", ")}]`;
  // An arm that takes work to obtain must be obtained before any arm runs, as it would be for a real function.
  if (runs.some(({ arm }) => !arm.isStable || arm.usesThis)) return expression(throughParameters(runs, body));

  const inner: Rewrite[] = [];
  const steps = runs.flatMap((run): Part[][] => {
    const { arm, calls } = run;
    const [values] = calls;
    if (!values || calls.length > 1)
      return [[statement ? "" : "...", ...throughParameters([run], body), statement ? ";" : ""]];
    const { inline } = arm;
    const isBlock = inline?.body !== undefined && "kind" in inline.body;
    if (!inline || (isBlock && !statement))
      return [[...callee(arm, operand), `(${values.map(literalCode).join(", ")})${statement ? ";" : ""}`]];
    const value = typeof values[0] === "string" ? literalCode(values[0]) : `(${literalCode(values[0])})`;
    inner.push(
      ...inline.parameterUses.map((use): Rewrite => ({ ...use, kind: "expression", parts: [value], comments: [] })),
    );
    if (!inline.body) return statement ? [] : [["void 0"]];
    return ["kind" in inline.body ? [inline.body] : statement ? [...operand(inline.body), ";"] : argument(inline.body)];
  });
  if (!statement) return { kind: "expression", parts: ["[", ...joined(steps, ", "), "]"], inner };
  const stepStart = lineStart + (lineStart.endsWith("\t") ? "\t" : "  ");
  return { kind: "statement", parts: ["{", ...steps.flatMap((step) => [stepStart, ...step]), `${lineStart}}`], inner };
}

function callee({ callee: code }: Arm, wrap: typeof operand): Part[] {
  if (!("kind" in code)) return wrap(code);
  return wrap === operand ? ["(", code, ")"] : [code];
}

/** Passes the functions to a wrapper, whose body `bodyOf` writes from the calls. */
function throughParameters(runs: readonly Run[], bodyOf: (calls: readonly string[]) => string): Part[] {
  const callsOf = ({ calls }: Run, name: string): string[] =>
    calls.map((values) => `${name}(${values.map(literalCode).join(", ")})`);
  // A method's `this` is the object of arms, so that object has to exist.
  const members = runs.some(({ arm, key }) => arm.usesThis && key !== undefined)
    ? runs.filter(({ key }) => key !== undefined)
    : [];
  const plain = runs.slice(members.length);
  const names = plain.map((_, index) => `arm${index + 1}`);
  const calls = [
    ...members.flatMap((run) => callsOf(run, memberCode("arms", run.key!))),
    ...plain.flatMap((run, index) => callsOf(run, names[index]!)),
  ];
  const table: Part[][] =
    members.length > 0
      ? [
          [
            "{ ",
            ...joined(
              members.map(({ arm, key }) => [`${keyCode(key!)}: `, ...callee(arm, argument)]),
              ", ",
            ),
            " }",
          ],
        ]
      : [];
  const parameters = members.length > 0 ? ["arms", ...names] : names;
  return called(
    `(${parameters.join(", ")}) => ${bodyOf(calls)}`,
    ...table,
    ...plain.map(({ arm }) => callee(arm, argument)),
  );
}
