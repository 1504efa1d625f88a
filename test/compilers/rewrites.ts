// One program for each kind of rewrite and each place that it can stand in, with the value that it must export.
const HEADER = `import { every, when, firstOf, exhaustiveList, variantCount } from "everycase";
import { exhaustiveReturn, exhaustiveValue, mapping, ensureMapping, ensureReached } from "everycase";
import { withDefaults, update } from "everycase";
import { Dir, type Pet, type Side } from "./types.ts";
const log: unknown[] = [];
`;

export const TYPES = `export type Side = "l" | "r";
export enum Dir { Up = -1, Down = 1 }
export interface Pet { name: string; /** @default 42 */ age: number; /** @default [] */ tags: string[] }`;

const WITH_HEADER: Record<string, [source: string, result: unknown]> = {
  "inlined-arms.ts": [
    `const name = "outer";
    every<Side>({ l: (side) => { const name = side + "!"; log.push(name); }, r: (side) => log.push(side, name) });
    every<Dir>({ [Dir.Up]: (n) => log.push(n ** 2, n.toFixed(1)), [Dir.Down]: (n) => (log.push(n), log.push(-n)) });
    export default [log, every<Side>({ l: (side) => side, r: () => ({ a: 1 }) })];`,
    [
      ["l!", "r", "outer", 1, "-1.0", 1, -1],
      ["l", { a: 1 }],
    ],
  ],
  "called-arms.ts": [
    `function l(side: Side) { return side + side; }
    const table = { r: (side: Side) => side.length };
    every<Side>({ l: () => { if (log) return; log.push("dead"); }, r: function () { var log = 1; return log; } });
    export default [log, every<Side>({ l, r: table.r }), every<Side>({ l, r: (table?.r as typeof table.r) })];`,
    [[], ["ll", 1], ["ll", 1]],
  ],
  "methods.ts": [
    `const [generator, promise] = every<Side>({ *l(side) { yield side; }, async r<T>(side: Side): Promise<Side> { return side; } });
    const own = every<Side>({ l() { return this.r("r") + "l"; }, "r"(side) { return side + arguments.length; } });
    export default promise.then((side) => [generator.next().value, side, own]);`,
    ["l", "r", ["r1l", "r1"]],
  ],
  "this-of-a-class.ts": [
    `class Counter {
      #count = 0;
      sides = every<Side>({ l: () => ++this.#count, r: () => ++this.#count });
      static all = exhaustiveList<Side>();
      constructor(public size = variantCount<Side>()) {}
    }
    export default [new Counter().sides, new Counter().size, Counter.all];`,
    [[1, 2], 2, ["l", "r"]],
  ],
  "rest-and-first.ts": [
    `every<Side | null>({ l: () => log.push(0) }, (other) => log.push(other));
    export default [log, every<Side>({}, (side) => side), firstOf<Side>({ l: () => undefined, r: (side) => side })];`,
    [[0, "r", null], ["l", "r"], "r"],
  ],
  "patterns.ts": [
    `every<[Side, boolean]>(when<["l", boolean]>(() => log.push(1)), when<unknown>(() => { log.push(2); }));
    export default [log, every<boolean>(when<true>(() => "y"), when<false>(function () { return "n"; }))];`,
    [
      [1, 2],
      ["y", "n"],
    ],
  ],
  "nested.ts": [
    `every<Side>({
      l: () => every<boolean>({ false: () => log.push(variantCount<Dir>()), true: () => { every<1>({ 1: (n) => log.push(n) }); } }),
      r(side) { every<Side>({ l: (inner) => log.push(side + inner), r: () => log.push(exhaustiveList<Dir>()) }); },
    });
    export default [log, update(withDefaults<Pet>({ name: "a", age: variantCount<Side>() }), { tags: exhaustiveList<Side>() })];`,
    [[2, 1, "rl", [-1, 1]], { name: "a", age: 2, tags: ["l", "r"] }],
  ],
  "only-bodies.ts": [
    `for (const n of [1, 2]) if (n > 1) every<"a">({ a: () => log.push(n) }); else every<"b">({ b: (b) => log.push(b) });
    outer: every<Side>({ l() {}, r() {} });
    switch (log.length as number) { case 2: (every<"c">({ c: (c) => log.push(c) }) as unknown); }
    export default log;`,
    ["b", 2, "c"],
  ],
  "closures-in-a-loop.ts": [
    `const later: (() => unknown)[] = [];
    for (let i = 0; i < 2; i++) every<Side>({ l: () => { let n = i; later.push(() => n++); }, r: () => { let n = -1; later.push(() => n * i); } });
    export default later.map((run) => String(run()));`,
    ["0", "0", "1", "-1"],
  ],
  "no-semicolons.ts": [
    `log.push(0)
    exhaustiveList<Side>().forEach((side) => log.push(side))
    every<Side>({ l: () => log.push(1), r: log.pop.bind([]) })
    variantCount<Side>().toFixed()
    export default log`,
    [0, "l", "r", 1],
  ],
  "operands.ts": [
    `const make = () => withDefaults<Pet>({ name: "a" });
    const [first = variantCount<Side>()] = [];
    export default [variantCount<Side>().toFixed(1), -variantCount<Side>(), make().age, first,
      \`\${exhaustiveList<Side>()!}\`, [...exhaustiveList<Side>(["r", "l"] as const)], exhaustiveList<Side>()?.length];`,
    ["2.0", -2, 42, 2, "l,r", ["r", "l"], 2],
  ],
  "values.ts": [
    `export default [
      exhaustiveList<"$kept0" | "%%a%%" | "A" | "a\\n\\"\\u2028" | "🧊" | -1.5 | null>(),
      exhaustiveList<1n | undefined>().map(String),
      Object.keys(exhaustiveList<{ __proto__: 1; "a-b": true }>()[0]),
      every<"$kept1">({ $kept1: (text) => { return text; } }),
    ];`,
    [["$kept0", "%%a%%", "A", 'a\n"\u2028', "🧊", -1.5, null], ["1", "undefined"], ["__proto__", "a-b"], ["$kept1"]],
  ],
  "records.ts": [
    `const name = "a", age = undefined, given = { name: "b" };
    class Box { size = 1; }
    export default [withDefaults<Pet>({ name, age }), withDefaults<Pet>(given).age, update(new Box(), { size: 2 }).size,
      update({ n: 1, m: 1 }, { n: age, m: (log.push(0), 2) })];`,
    [{ name: "a", age: 42, tags: [] }, 42, 2, { n: 1, m: 2 }],
  ],
  "await-and-yield.ts": [
    `async function* pets() { yield withDefaults<Pet>({ name: await "a", age: yield }); }
    const steps = pets();
    export default steps.next().then(() => steps.next(3)).then(({ value }) => value);`,
    { name: "a", age: 3, tags: [] },
  ],
  "mappings.ts": [
    `const signs = mapping<Dir>({ "-": Dir.Up, "+": Dir.Down });
    ensureMapping<Dir>(signs.parse, [["-", Dir.Up], ["+", Dir.Down]]);
    try { ensureReached<Side>(new Set(["l"] as const)); } catch (error) { log.push(/"r"/.test(String(error))); }
    export default [signs.format(Dir.Down), log];`,
    ["+", [true]],
  ],
  "outputs.ts": [
    `function parse(text: string): Side { exhaustiveReturn(); return text ? "l" : "r"; }
    const pick = (n: number) => exhaustiveValue<Side>(exhaustiveValue<Side>(n ? "l" : "r")).toUpperCase();
    export default [parse(""), pick(1)];`,
    ["r", "L"],
  ],
  "markup.tsx": [
    `const React = { Fragment: "", createElement: (tag, props, ...children) => [tag, props?.id ?? 0, ...children] };
    export default <ul id={variantCount<Side>()}>{every<Side>({ l: (side) => <li>{side}</li>, r: (side) => <>{side}</> })}</ul>;`,
    [
      "ul",
      2,
      [
        ["li", 0, "l"],
        ["", 0, "r"],
      ],
    ],
  ],
  "comments.ts": [
    `function sides() {
      return /* 1 */ every</* 2 */ Side>( // 3
        { // 4
          l: /* 5 */ () => // 6
            "left", // 7
          /** 8 */
          r /* 9 */ (/* 10 */) { /* 11 */ return "right"; } /* 12 */,
          // 13
        }); // 14
    }
    // 15
    every<Side>({ l() { /* 16 */ }, /* 17 */ r: () => {} }); // 18
    const count = () => { return variantCount< // 19
      Side>(); };
    export default [sides(), count(), exhaustiveList<Side>(/* 20 */)];`,
    [["left", "right"], 2, ["l", "r"]],
  ],
};

const WHOLE: typeof WITH_HEADER = {
  "imports.ts": [
    `import * as macros from "everycase";
    import { mapping as table, type Mapping } from "everycase";
    const signs: Mapping<boolean> = table<boolean>({ y: true, n: false });
    const shadowed = (table: () => number) => table();
    export default [macros.exhaustiveList<boolean>(), signs.parse("y"), shadowed(() => 1)];`,
    [[false, true], true, 1],
  ],
  "saved-on-windows.ts": [
    `\uFEFFimport { every } from "everycase";\r\nconst ice = "🧊"; export default every<1 | 2>({\r\n1: () => ice,\r\n2: (n) => n });\r\n`,
    ["🧊", 2],
  ],
  "hashbang.mts": [
    `#!/usr/bin/env node\nimport { variantCount } from "everycase";\nexport default variantCount<boolean>();`,
    2,
  ],
};

const PROGRAMS = [
  ...Object.entries(WITH_HEADER).map(([file, [source, result]]) => ({ file, source: HEADER + source, result })),
  ...Object.entries(WHOLE).map(([file, [source, result]]) => ({ file, source, result })),
];

export const SOURCES = Object.fromEntries(PROGRAMS.map(({ file, source }) => [file, source]));
export const RESULTS = Object.fromEntries(PROGRAMS.map(({ file, result }) => [file, result]));
