// The fixtures and the manual's examples, as users' own compilers see them. They make one program, with a folder each.
import { expect, test } from "vitest";
import { type Case, readSuites } from "../support/cases.ts";
import { examplesOf, PAGES } from "../support/examples.ts";
import { createProject, linkPackages } from "../support/project.ts";
import { compile, COMPILERS, tsconfigWith } from "./compilers.ts";

function isChecked({ compiles, isIllTyped, tscSays, results, uses, files }: Case) {
  const isOrdinary = uses.length === 0 && !Object.keys(files).some((name) => name.includes("tsconfig"));
  return compiles || isIllTyped || tscSays.length > 0 || (results.length > 0 && isOrdinary);
}

const programs = [
  ...readSuites().flatMap(({ name, cases }) =>
    cases.filter(isChecked).map((testCase) => ({
      ...testCase,
      title: `${name}: ${testCase.title}`,
      roots: Object.keys(testCase.files).filter((file) => /^(?!node_modules).*\.[cm]?tsx?$/.test(file)),
    })),
  ),
  ...PAGES.map((page) => {
    const { files, sound } = examplesOf(page);
    return { title: page, files, roots: sound, uses: [], tscSays: [], isIllTyped: false };
  }),
];

test.each(COMPILERS)("tsc %s accepts what is correct, and names what is missing", (_, compiler) => {
  const files = programs.flatMap((program, index) =>
    Object.entries(program.files).map(([name, text]) => [
      `${index}/${name}`,
      // A compiler takes packages of the same name and version for one.
      name.endsWith("package.json") ? JSON.stringify({ ...JSON.parse(text), version: `1.0.${index}` }) : text,
    ]),
  );
  const folder = createProject({
    ...Object.fromEntries(files),
    ...tsconfigWith(
      { moduleDetection: "force", jsx: "react-jsx", allowImportingTsExtensions: true },
      programs.flatMap(({ roots }, index) => roots.map((name) => `${index}/${name}`)),
    ),
  });
  linkPackages(folder, "test", [...new Set(["@types/react", ...programs.flatMap(({ uses }) => uses)])]);

  const found = compile(compiler, folder);
  const faults = programs.flatMap(({ title, tscSays, isIllTyped }, index) => {
    const said = found.filter((error) => error.startsWith(`${index}/`)).join("\n");
    const mustFail = isIllTyped || tscSays.length > 0;
    const isRight = mustFail === (said !== "") && tscSays.every((text) => said.includes(text));
    return isRight ? [] : `${title}: ${said || "it compiles"}`;
  });
  expect([...found.filter((error) => !/^\d+\//.test(error)), ...faults]).toEqual([]);
});
