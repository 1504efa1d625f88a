// Each program of the `.programs` files is run, and what it returns is compared with what the analysis says of it.
import fs from "node:fs";
import { expect, test } from "vitest";
import { openPrograms } from "../support/parsers.ts";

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
