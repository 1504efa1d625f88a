// Each program of the `.programs` files is run, and what it returns is compared with what the analysis says of it.
import fs from "node:fs";
import { expect, test } from "vitest";
import { openProject } from "../support/analysis.ts";
import { openPrograms } from "../support/parsers.ts";
import { writeFiles } from "../support/project.ts";

function read(name: string) {
  const sections = fs
    .readFileSync(new URL(name, import.meta.url), "utf8")
    .split(/^=== /m)
    .slice(1);
  return sections.map((section) => {
    const [head, ...others] = section
      .split(/^--- /m)
      .map((part) => [part.slice(0, part.indexOf("\n")), part.slice(part.indexOf("\n") + 1)]);
    return { title: head[0], files: { "main.ts": head[1], ...Object.fromEntries(others) } };
  });
}

test("ordinary parsers are followed exactly", async () => {
  const programs = read("exact.programs");
  const judge = openPrograms(programs.map(({ files }) => files));
  for (const [index, { title }] of programs.entries()) {
    const { returned, seen, possible, others, messages } = await judge(index);
    const note = [title, ...messages].join("\n");
    expect.soft(`seen ${seen}; possible ${possible}; ${others}`, note).toBe(`seen ${returned}; possible ${returned}; `);
  }
});

test('a "c" that is returned by a devious way is never ruled out', async () => {
  const programs = read("devious.programs");
  const judge = openPrograms(programs.map(({ files }) => files));
  for (const [index, { title }] of programs.entries()) {
    const { returned, possible, denied, others } = await judge(index);
    const outcome = {
      isReturned: returned.includes("c"),
      isPossible: possible.includes("c"),
      isDenied: denied.includes("c"),
      others,
    };
    expect
      .soft(JSON.stringify(outcome), title)
      .toBe(JSON.stringify({ isReturned: true, isPossible: true, isDenied: false, others: [] }));
  }
});

test("a table proves only what can come out of it", async () => {
  const programs = read("barren.programs");
  const judge = openPrograms(programs.map(({ files }) => files));
  for (const [index, { title }] of programs.entries()) {
    const { returned, seen, others } = await judge(index);
    expect.soft(`returned ${returned}; seen ${seen}; ${others}`, title).toBe("returned a,b; seen a,b; ");
  }
});

test("the markup of a component may change what it names", () => {
  const script = `import { exhaustiveReturn } from "everycase";
    type S = "a" | "b" | "c";
    let bound: S = "a";
    const listed: S[] = ["a"], kept: S[] = ["a"];
    function one(): S { exhaustiveReturn<{ exclude: "c"; ignore: S }>(); return bound; }
    function two(): S[] { exhaustiveReturn<{ exclude: "c"; ignore: S }>(); return listed; }
    function three(): S[] { exhaustiveReturn<{ exclude: "c"; ignore: S }>(); return kept; }`;
  const component = `<script setup lang="ts">${script}</script><template><input v-model="bound" @click="listed.push('c')" /></template>`;
  const { diagnostics } = openProject({ "App.vue": component }).analyze({ file: "App.vue" });
  expect(diagnostics.map(({ message }) => message.split(",")[0])).toEqual([
    '`one` may return "c"',
    '`two` may return "c"',
  ]);
});

test("a proof is withdrawn when a file that is not imported gains a write", () => {
  const session = openProject({
    "list.ts": 'export const list: ("a" | "c")[] = ["a"];',
    "other.ts": "export {};",
    "main.ts": `import { exhaustiveValue } from "everycase"; import { list } from "./list";
      export const read = () => exhaustiveValue<"a" | "c", { exclude: "c" }>(list[0]);`,
  });
  const check = () => session.analyze({ file: "main.ts" });
  expect(check().diagnostics).toEqual([]);
  expect(check().dependencies.files).toContain(`${session.root}/other.ts`);
  writeFiles(session.root, { "other.ts": 'import { list } from "./list"; list.unshift("c");' });
  expect(check().diagnostics.map(({ code }) => code)).toEqual(["excluded-output"]);
});

test("a long chain of calls is followed to its end", () => {
  const chain = Array.from(
    { length: 300 },
    (_, at) => `function rule${at}(): S { const s = rule${at + 1}(); return s; }`,
  );
  const text = `import { exhaustiveReturn } from "everycase"; type S = "a" | "b"; ${chain.join("\n")}
    function rule300(): S { return "a"; }
    export function parse(): S { exhaustiveReturn(); return rule0(); }`;
  const { diagnostics } = openProject({ "main.ts": text }).analyze({ file: "main.ts" });
  expect(diagnostics.map(({ message }) => message)).toEqual(['`parse` never returns "b"']);
});

test("a class may be an object of a union by its static members", () => {
  const text = `import { exhaustiveReturn } from "everycase";
    class Empty { static size = 0; }
    export function pick(): (new () => object) | { size: number } { exhaustiveReturn(); return Empty; }`;
  const { diagnostics } = openProject({ "main.ts": text }).analyze({ file: "main.ts" });
  expect(diagnostics.map(({ message }) => message.split(" {")[0])).toEqual(["`pick` cannot be shown to return"]);
});
