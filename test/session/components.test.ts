import fs from "node:fs";
import path from "node:path";
import { formatDiagnostics, type Session } from "@everycase/core";
import { parseAst } from "vite";
import { describe, expect, test } from "vitest";
import { listOf, openProject, runExpanded } from "../support/analysis.ts";
import { COMPILER_OPTIONS, linkPackages, writeFiles } from "../support/project.ts";

const MACROS = 'import { every, exhaustiveList } from "everycase";';
const SIZE = 'export type Size = "s" | "m" | "l";';
const WARN = { rules: { "missing-case": "warn" } } as const;

const script = (code: string, attributes = "") => `<script ${attributes} lang="ts">\n${code}\n</script>\n`;
const listFrom = (module: string, type = "t.Size") => listOf(type).replace("./types", module);
const tsconfig = (options: object, rest = {}) =>
  JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, ...options }, ...rest });
const printed = (session: Session, file: string, text?: string) =>
  formatDiagnostics(session.analyze({ file, text }).diagnostics, { cwd: session.root });

describe.each([
  ["vue", "setup"],
  ["svelte", "module"],
])("types are imported from a .%s file", (kind, attribute) => {
  const component = (code: string) => `<!-- 🧊 -->\n${script(code, attribute)}`;

  test("which is a dependency, and is named in notes", () => {
    const session = openProject({
      [`Button.${kind}`]: component(SIZE),
      "main.ts": listFrom(`./Button.${kind}`),
      "broken.ts": listFrom(`./Button.${kind}`).replace("()", '(["s", "m"])'),
    });
    expect(runExpanded(session)).toEqual(["s", "m", "l"]);
    expect(printed(session, "broken.ts")).toContain(`"l" is declared at Button.${kind}:3:32`);
    const { files } = session.analyze({ file: "main.ts" }).dependencies;
    expect(files).toContain(`${session.root}/Button.${kind}`);
    expect(files.filter((file) => !fs.existsSync(file))).toEqual([]);
  });

  test("as it comes, changes, changes its language, is declared elsewhere, and goes", () => {
    const name = `Button.${kind}`;
    const session = openProject({ "main.ts": listFrom(`./${name}`) });
    expect(session.analyze({ file: "main.ts" }).dependencies.missing).toContain(`${session.root}/${name}`);
    for (const [files, expected] of [
      [{ [name]: component(SIZE) }, ["s", "m", "l"]],
      [{ [name]: component("export type Size = 2 | 1;") }, [2, 1]],
      [{ [name]: component("export type Size = 3;").replace('"ts"', '"tsx"') }, [3]],
      [{ [`${name}.d.ts`]: "export type Size = 4;" }, [4]],
    ] as const) {
      writeFiles(session.root, files);
      expect(runExpanded(session)).toEqual(expected);
    }
    writeFiles(session.root, { [name]: null, [`${name}.d.ts`]: null });
    expect(printed(session, "main.ts")).toContain(`the module "./${name}" cannot be found`);
  });

  test("outside the tsconfig: through an alias, another component and a linked package", () => {
    const session = openProject({
      "tsconfig.json": tsconfig(
        { module: "nodenext", moduleResolution: "nodenext", paths: { "@/*": ["./far/*"] } },
        { files: ["main.ts"] },
      ),
      "main.ts": listFrom(`@/Outer.${kind}`),
      [`far/Outer.${kind}`]: component(
        `import type * as ui from "ui/Inner.${kind}";\nexport type Size = "xl" | ui.Size;`,
      ),
      "ui/package.json": '{ "name": "ui" }',
      [`ui/Inner.${kind}`]: component(SIZE),
    });
    fs.symlinkSync(path.join(session.root, "ui"), path.join(session.root, "node_modules/ui"), "junction");
    expect(runExpanded(session, "main.ts", listFrom(`./ui/Inner.${kind}`))).toEqual(["s", "m", "l"]);
    expect(runExpanded(session)).toEqual(["xl", "s", "m", "l"]);
    writeFiles(session.root, { [`ui/Inner.${kind}`]: component("export type Size = 0;") });
    expect(runExpanded(session)).toEqual(["xl", 0]);
  });

  test("while the component itself has the type that a wildcard declaration gives it, or none", () => {
    const main = listFrom(`./Button.${kind}`, "typeof t.default");
    const session = openProject({ [`Button.${kind}`]: component(SIZE), "main.ts": main });
    expect(printed(session, "main.ts")).toMatch(
      /unresolved-type[^]*not the type of the component itself, at Button\.\w+:1:1/,
    );
    writeFiles(session.root, { "shim.d.ts": `declare module "*.${kind}" { const c: "shim"; export default c; }` });
    expect(runExpanded(session)).toEqual(["shim"]);
  });
});

test("a Svelte module and a component of the same name are told apart", () => {
  const session = openProject({
    "tsconfig.json": tsconfig({}, { files: ["main.ts"] }),
    "Tabs.svelte": script(SIZE, "module"),
    "Tabs.svelte.ts": "export type Size = 1;",
    "store.svelte.ts": "export type Size = 2;",
    "main.ts": listFrom("./Tabs.svelte"),
  });
  expect(runExpanded(session)).toEqual(["s", "m", "l"]);
  expect(runExpanded(session, "main.ts", listFrom("./Tabs.svelte.js"))).toEqual([1]);
  expect(runExpanded(session, "main.ts", listFrom("./store.svelte"))).toEqual([2]);
});

test("a Svelte variable has its declared type, and narrows as usual", () => {
  const code = `${MACROS}
    import type { Size } from "./types"
    export let size: Size = "s", other: Size = "m"; let sizes = exhaustiveList<typeof size>()
    /** A doc comment. */
    export let flag = false
    let local: Size = "l"
    export { local as class }
    const lists = [exhaustiveList<typeof other>(), exhaustiveList<typeof flag>(), exhaustiveList<typeof local>()]`;
  const session = openProject({ "types.ts": SIZE }, WARN);
  const text = `\uFEFF${script(code)}`;
  const lists = ['["s", "m", "l"]', '["s", "m", "l"]', "[false, true]", '["s", "m", "l"]'];
  expect(session.analyze({ file: "App.svelte", text }).output?.code).toBe(
    text.replace(MACROS, "").replace(/exhaustiveList<.*?>\(\)/g, () => lists.shift()!),
  );
  const line = 'export let size: Size = "s"; $: if (size !== "m") switch (size) { case "s": }';
  const narrowing = `\uFEFF<script lang="ts">${line}\nimport type { Size } from "./types"</script>`;
  const start = 18 + line.indexOf("size) {") + 1;
  expect(session.analyze({ file: "App.svelte", text: narrowing }).diagnostics).toMatchObject([
    { missing: ['"l"'], line: 1, column: start, end: { column: start + 4 }, sourceLine: `<script lang="ts">${line}` },
  ]);
});

test.each([
  ["a prop in a pattern", 'export let { a: [x] = ["s"], b = f(c, d) }: { a?: [Size]; b?: 1 } = { a: ["s"] }'],
  ["a variable that is assigned above", 'let m: Map<1, Size>, x: Size\nx = "m"'],
  ["a store that is assigned above", 'declare const s: { subscribe(f: (v: Size) => void): void }\n$s = "m"\n$: x = $s'],
  ["a name that only `$:` declares", "export let size: Size\n$: x = size"],
  ["such a name that is also a global", "export let size: Size\n$: escape = size\n$: x = escape"],
  ["such a name in a pattern", "export let o: { size: Size }\n$: ({ size: x } = o)"],
  ["such a name in a list", "export let o: [Size];\n$: [x] = o;"],
  ["a variable that is declared below", '$: x = "s"\nlet y = 1, x: Size'],
])("a reactive statement sees the whole type of %s", (_, code) => {
  const uses = '$: list = exhaustiveList<typeof x>()\n$: switch (x) { case "s": }';
  const text = script(`${MACROS}\n${SIZE.replace("export ", "")}\n${code}\n${uses}`);
  const { diagnostics, output } = openProject({}, WARN).analyze({ file: "App.svelte", text });
  expect(diagnostics).toMatchObject([{ missing: ['"m"', '"l"'], column: 12 }]);
  expect(output?.code).toBe(text.replace(MACROS, "").replace("exhaustiveList<typeof x>()", '["s", "m", "l"]'));
});

test("a macro that is a whole reactive statement stays one statement, and a directive reaches it", () => {
  const code = `${MACROS}
    let n = 0, size: 1 | 2 = 1
    $: every<1 | 2>({ 1: () => { n++ }, 2: () => { n += 2 } })
    // everycase allow missing-case
    $: switch (size) { case 1: }`;
  const { diagnostics, output } = openProject({}, WARN).analyze({ file: "App.svelte", text: script(code) });
  const { body } = parseAst(output!.code.replace(/<.?script.*>|: 1 \| 2/g, ""));
  expect(diagnostics).toEqual([]);
  expect(body.map(({ type }) => type)).toEqual(["VariableDeclaration", "LabeledStatement", "LabeledStatement"]);
});

test("stores, runes and Vue's props have their types", () => {
  const head = `${MACROS}\nimport type { Size } from "./types";\n`;
  const session = openProject(
    {
      "types.ts": SIZE,
      "Store.svelte": script(`${head}import { writable } from "svelte/store";
        const state = writable<Size>("s");
        $: switch ($state) { case "s": }`),
      "List.svelte": script(`${head}import type { Readable } from "svelte/store";
        export let size: Readable<Size>;
        const all = exhaustiveList<typeof $size>();`),
      "Runes.svelte": script(`${head}let props: { size: Size } = $props();
        let state = $state<Size>(props.size);
        switch (state) { case "m": }`),
      "Props.vue": script(
        `${head}const props = defineProps<{ size: Size }>();\nswitch (props.size) { case "l": }`,
        "setup",
      ),
    },
    WARN,
  );
  linkPackages(session.root, "test/bundlers", ["svelte", "vue"]);
  const missing = (file: string) => session.analyze({ file }).diagnostics.map((found) => found.missing?.join(" "));
  expect(["Store.svelte", "Runes.svelte", "Props.vue"].map(missing)).toEqual([['"m" "l"'], ['"s" "l"'], ['"s" "m"']]);
  expect(session.analyze({ file: "List.svelte" }).output?.code).toContain('all = ["s", "m", "l"]');
});

test("a script that belongs to the page, or holds data, is not the component's", () => {
  const own = script(`${MACROS}\nconst list = exhaustiveList<1 | 2>();`);
  const session = openProject({});
  for (const [file, text] of [
    ["a.svelte", `<svelte:head><script module>not code</script></svelte:head>${own}`],
    ["b.svelte", `{@html "<script>"}${own}<div><script>not code</script></div>`],
    ["c.vue", `<script setup type="application/ld+json">{ "a": 1, "b": 2 }</script>${own}`],
    [
      "d.vue",
      `<template><template v-if="a > b" /><template #a></template><script setup>not code</script></template>${own}`,
    ],
    ["f.vue", `<docs>Write <script setup lang="ts">not code</script></docs>${own}`],
    ["g.svelte", `<p title={a > b ? "it's" : '"'} on:x={() => /'/}>it's</p>${own}`],
    ["h.vue", `<template><p title="a <script> tag">{{ "a <script> tag" }}</p></template>\n${own}`],
    ["i.svelte", `<textarea><script></textarea>${own}`],
    ["e.vue", `<style>/* <script setup> */</style>${own}`],
  ]) {
    expect(session.analyze({ file, text }).output?.code).toContain("list = [1, 2]");
  }
});

test.each([
  ["vue", "<p>{{ f({ a: 1 }, every<1>({})) }}</p>", true],
  ["vue", "<p :a='every ({})' />", true],
  ["vue", '<p v-for="a in exhaustiveList<1>()" />', true],
  ["vue", '<p title="every(day)">{ every(day) } {{ list.every(f) }} {{ "every(day)" }}</p>', false],
  ["vue", '<p :list="exhaustiveList" />', true],
  ["vue", '<p :a="{ every: 1, b: a.every }" every="every" />', false],
  ["vue", '<p v-for="{ every } in a">{{ every }}</p>', false],
  ["vue", '<p #default="{ every }">{{ every }}</p>', false],
  ["vue", '<p @click="(every) => f(every)" />', false],
  ["svelte", "<A list={a ? exhaustiveList : b} />", true],
  ["svelte", "<A {every} />", true],
  ["svelte", "{#each a as every}{every}{/each}", false],
  ["svelte", "<A let:every>{every}</A>", false],
  ["svelte", "{#if a}b{/if}{#each f({ a: `${1}` }, exhaustiveList<1>()) as a}{/each}", true],
  ["svelte", '<p title="a {every({})}" />', true],
  ["svelte", "{#if a}{a}{/if} it's every(day) <b>every</b> {list.every(f)} <!-- {every()} -->", false],
])("a macro in markup is refused: %s %s", (kind, inner, isRefused) => {
  const markup = kind === "vue" ? `<template>${inner}</template>` : inner;
  const text = script(`${MACROS}\nconst list = exhaustiveList<1>();`) + markup;
  const { diagnostics, output } = openProject({}).analyze({ file: `App.${kind}`, text });
  const column = markup.search(/every|exhaustiveList/) + 1;
  expect(diagnostics).toMatchObject(isRefused ? [{ code: "invalid-macro", line: 5, column, sourceLine: markup }] : []);
  expect(output === undefined).toBe(isRefused);
});

test("a macro in a Pug template is refused", () => {
  const text = `${script(MACROS)}<template lang="pug">\np(:a="every({})")\n</template>`;
  const { diagnostics } = openProject({}).analyze({ file: "App.vue", text });
  expect(diagnostics).toMatchObject([{ code: "invalid-macro", line: 5, column: 7 }]);
});
