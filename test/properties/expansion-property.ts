// Each macro at each place, with generated comments and line breaks, does what a plain function would.
import { createRequire } from "node:module";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { compileFunction } from "node:vm";
import { transformSync as babel } from "@babel/core";
import { transformSync as esbuild } from "esbuild";
import fc from "fast-check";
import { expect } from "vitest";
import { openProject } from "../support/analysis.ts";
import { CALLS, PLACES, PLAIN, PRELUDE } from "./expansion-model.ts";

const IMPORT = `import { every, when, firstOf, exhaustiveList, variantCount, isVariant, exhaustiveReturn, exhaustiveValue,
  mapping, ensureMapping, ensureReached, withDefaults, update } from "everycase";`;
const TAKEN_NAMES = "globalThis, Object, Array, String, Error, TypeError, JSON, Symbol, Reflect, NaN, Infinity";

const IN_LINE = [" ", " ", " ", " /* ) */ "];
const ANY_GAP = [...IN_LINE, " ", " ", "\n", "\r\n", " // ` > ;\n", " /*\n*/ ", " /** ' */ "];

/** For each place, so many of the calls, with gaps that are drawn too. */
function generate(seed: number, callsPerPlace: number) {
  const someCalls = fc.shuffledSubarray(CALLS, { minLength: callsPerPlace, maxLength: callsPerPlace });
  const pairs = fc
    .sample(fc.noBias(someCalls), { seed, numRuns: PLACES.length })
    .flatMap((calls, index) => calls.map(([call, plain]) => ({ place: PLACES[index], call, plain })));
  const draws = fc.sample(fc.infiniteStream(fc.noBias(fc.nat(1000))), { seed, numRuns: 1 })[0];
  const pick = (gaps: string[]) => gaps[draws.next().value % gaps.length];
  // Strings keep their spaces. In a place's own tokens, a line break could change the meaning of both programs.
  const spaced = (text: string, gaps: string[]) =>
    text.replace(/"[^"]*"|[ ~]/g, (found) => (found.length > 1 ? found : pick(found === "~" ? IN_LINE : gaps)));
  return pairs.map(({ place, call, plain }) => {
    const body = spaced(place, IN_LINE);
    const type = place.startsWith("§") ? ": S" : "";
    const inFunction = (code: string) => `function (${TAKEN_NAMES})${type} { ${code}\n}`;
    return {
      withMacro: inFunction(
        body.replace(/[#§]/g, (hole) => spaced(hole === "#" ? call : "exhaustiveReturn ( ) ;", ANY_GAP)),
      ),
      withFunction: inFunction(body.replace(/[#§]/g, (hole) => (hole === "#" ? plain : "plain.same();"))),
    };
  });
}

function programOf(head: string, functions: string[]) {
  return `${head}\n${PRELUDE}\nexport default { log, functions: [\n${functions.join(",\n")}\n] };`;
}

/** What each function returns or throws, and what it logs on the way. */
async function outcomesOf(code: string, loader: "ts" | "js") {
  const module = { exports: { default: undefined } };
  const script = esbuild(code, { loader, format: "cjs", logLevel: "silent" }).code;
  compileFunction(`"use strict"; ${script}`, ["module"])(module);
  const { log, functions } = module.exports.default;
  const outcomes = [];
  for (const run of functions) {
    log.length = 0;
    const outcome = await (async () => ({ returned: await run() }))().catch((error) => ({
      threw: error instanceof Error ? error.name : error,
    }));
    // The text of a function is the compiler's matter.
    const toJson = (_, value) => (typeof value === "function" ? "function" : value === undefined ? "undefined" : value);
    outcomes.push(JSON.parse(JSON.stringify({ ...outcome, log }, toJson).replace(/"self\(\)[^"]*"/g, '"function"')));
  }
  return outcomes;
}

/** The first few runs that go otherwise than with the plain function. */
export async function differencesFromPlain(seed: number, callsPerPlace: number) {
  const cases = generate(seed, callsPerPlace);
  const source = programOf(
    IMPORT,
    cases.map(({ withMacro }) => withMacro),
  );
  const session = openProject({ "main.ts": source });
  const { diagnostics, output } = session.analyze({ file: "main.ts" });
  expect(diagnostics.slice(0, 3)).toEqual([]);
  const fromTree = babel(source, {
    cwd: session.root,
    filename: path.join(session.root, "main.ts"),
    plugins: ["everycase/babel"],
    presets: [createRequire(import.meta.url).resolve("@babel/preset-typescript")],
    compact: false,
  });

  const plain = programOf(
    PLAIN,
    cases.map(({ withFunction }) => withFunction),
  );
  const wanted = await outcomesOf(plain, "ts");
  const found = { text: await outcomesOf(output.code, "ts"), babel: await outcomesOf(fromTree.code, "js") };
  const differences = Object.entries(found).flatMap(([host, outcomes]) =>
    cases
      .map(({ withMacro }, index) => ({ host, withMacro, wanted: wanted[index], found: outcomes[index] }))
      .filter((one) => !isDeepStrictEqual(one.wanted, one.found)),
  );
  return differences.slice(0, 20);
}
