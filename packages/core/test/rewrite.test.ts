import { describe, expect, test } from "vitest";
import { applyRewrites } from "../src/rewrite/apply.ts";
import { firstLeftover } from "../src/rewrite/leftovers.ts";

const spanIn = (text, piece) => ({ start: text.indexOf(piece), end: text.indexOf(piece) + piece.length });

/** Replaces `piece` of `text`. A part in brackets is the user's code, and is kept. */
function rewriteIn(text, piece, parts, comments = []) {
  return {
    kind: "expression",
    ...spanIn(text, piece),
    parts: parts.map((part) => (Array.isArray(part) ? { kind: "expression", ...spanIn(text, part[0]) } : part)),
    comments: comments.map((comment) => spanIn(text, comment)),
    needsSemicolon: false,
  };
}

const applied = (text, ...rewrites) => applyRewrites(text, rewrites, "main.ts").code;

describe("applyRewrites", () => {
  test("writes only around the kept code, also where that is rewritten in turn", () => {
    const text = "x = outer(1 + inner(2), 3);";
    const outer = rewriteIn(text, "outer(1 + inner(2), 3)", ["[", ["1 + inner(2)"], "; ", ["3"], "]"]);
    expect(applied(text, outer, rewriteIn(text, "inner(2)", ["-", ["2"]]))).toBe("x = [1 + -2; 3];");
  });

  test("a kept part can be a whole rewrite", () => {
    const text = "outer(inner())";
    expect(applied(text, rewriteIn(text, text, ["(", ["inner()"], ")"]), rewriteIn(text, "inner()", ["1"]))).toBe(
      "(1)",
    );
  });

  test.each(["\n", "\r\n"])("a line comment ends as the lines of the file do: %j", (end) => {
    const text = `return f(// why${end}7 /* how */);`;
    const rewrite = rewriteIn(text, text.slice(7, -1), ["(", ["7"], ")"], ["// why", "/* how */"]);
    expect(applied(text, rewrite)).toBe(`return (// why${end}7 /* how */ );`);
  });

  test("a last comment stays inside the brackets", () => {
    const text = "f(// why\n).length";
    expect(applied(text, rewriteIn(text, "f(// why\n)", ["[1]"], ["// why"]))).toBe("[1 // why\n].length");
  });

  test("a semicolon keeps the line before from running on", () => {
    const text = "a\nf()";
    expect(applied(text, { ...rewriteIn(text, "f()", ["[]"]), needsSemicolon: true })).toBe("a\n;[]");
  });

  test("a method becomes a function", () => {
    const text = "f({ async a(x) {} })";
    const method = { kind: "method", head: "async function ", ...spanIn(text, "(x) {}") };
    expect(applied(text, { ...rewriteIn(text, text, []), parts: ["(", method, ")"] })).toBe("(async function (x) {})");
  });

  test("the map leads kept code back to its line", () => {
    const text = "f(\nx)";
    const { code, map } = applyRewrites(text, [rewriteIn(text, text, ["-", ["x"]])], "main.ts");
    expect(code).toBe("-x");
    // Column 0 is the call, and column 1 is the start of the next line.
    expect(map).toMatchObject({ sources: ["main.ts"], sourcesContent: [text], mappings: "AAAA,CACA" });
  });
});

describe("firstLeftover", () => {
  const text = "outer(inner(), 1); last()";
  const [outer, inner, last] = ["outer", "inner", "last"].map((name) => spanIn(text, name));
  const keeping = rewriteIn(text, "outer(inner(), 1)", [["inner()"]]);
  const dropping = rewriteIn(text, "outer(inner(), 1)", [["1"]]);
  const [ofInner, ofLast] = ["inner()", "last()"].map((call) => rewriteIn(text, call, ["0"]));

  test.each([
    ["nothing, if each name is replaced", [ofLast, keeping, ofInner], undefined],
    ["a name in kept code", [keeping, ofLast], inner],
    ["a name after the last rewrite", [keeping, ofInner], last],
    ["the first of several", [], outer],
    ["a rewrite in code that is dropped", [dropping, ofInner, ofLast], spanIn(text, "inner()")],
  ])("finds %s", (_, rewrites, found) => {
    expect(firstLeftover([last, inner, outer], rewrites)).toEqual(found);
  });
});
