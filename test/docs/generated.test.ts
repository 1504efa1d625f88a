// The rules page and the schema come from the catalogue. `vitest -u` writes them again.
import path from "node:path";
import { EXAMPLE_LIBRARY, ruleCodes, rules } from "@everycase/core";
import { format, resolveConfig } from "prettier";
import { expect, test } from "vitest";
import { openProject } from "../support/analysis.ts";
import { REPOSITORY } from "../support/project.ts";

const [RULES_PAGE, SCHEMA] = ["docs/rules.md", "schema.json"].map((name) => path.join(REPOSITORY, name));

async function formatted(filepath: string, text: string) {
  return format(text, { ...(await resolveConfig(filepath)), filepath });
}

const settable = ruleCodes.filter((code) => rules[code].level !== "always");

test("docs/rules.md", async () => {
  const rows = ruleCodes.map((code) => `| [\`${code}\`](#${code}) | ${rules[code].level} | ${rules[code].summary} |`);
  const sections = ruleCodes.map(
    (code) => `## ${code}\n\n${rules[code].explanation}\n\n\`\`\`ts\n${rules[code].example}\n\`\`\``,
  );
  const page = [
    "# Rules",
    "<!-- Made from packages/core/src/catalogue.ts. -->",
    "[Configuration](configuration.md) says how to set a level. `always` means that expansion is impossible, so the level cannot be lowered. `everycase explain CODE` prints a section of this page.",
    ["| Code | Default | Reports |", "| --- | --- | --- |", ...rows].join("\n"),
    `Each example is code that its rule reports. The package \`menu\` declares:\n\n\`\`\`ts\n${EXAMPLE_LIBRARY}\n\`\`\``,
    ...sections,
  ];
  await expect(await formatted(RULES_PAGE, page.join("\n\n"))).toMatchFileSnapshot(RULES_PAGE);
});

test("schema.json", async () => {
  const text = { type: "string", minLength: 1 };
  const levels = { $ref: "#/definitions/rules" };
  const types = (tag: string) => ({
    description: `Types to treat as tagged @${tag}, each as "module#Type", "module#*" for its unions and enums, or "module#Type.field".`,
    type: "array",
    items: { type: "string", pattern: "^.+#[^#]+$" },
  });
  const object = (properties: object, more = {}) => ({
    type: "object",
    additionalProperties: false,
    ...more,
    properties,
  });
  const level = (code) => ({
    description: `${rules[code].summary}.`,
    ...(settable.includes(code) ? { enum: ["allow", "warn", "deny"], default: rules[code].level } : { const: "deny" }),
  });
  const schema = {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "everycase.config.json",
    ...object({
      $schema: text,
      rules: levels,
      overrides: {
        description: "Levels for the files that match a glob. Later entries win.",
        type: "array",
        items: object(
          { files: { anyOf: [text, { type: "array", items: text }] }, rules: levels },
          { required: ["files", "rules"] },
        ),
      },
      nonExhaustive: types("nonExhaustive"),
      exhaustive: types("exhaustive"),
      noDefaultComment: {
        description: "Matches the last comment of a switch that has no default on purpose.",
        ...text,
        format: "regex",
      },
    }),
    definitions: { rules: object(Object.fromEntries(ruleCodes.map((code) => [code, level(code)]))) },
  };
  await expect(await formatted(SCHEMA, JSON.stringify(schema))).toMatchFileSnapshot(SCHEMA);
});

// Only a bundler can report this one, so its example runs in the tests of the bundlers.
test.each(ruleCodes.filter((code) => code !== "unexpanded-macro"))(
  "the example of %s is reported by that rule alone",
  (code) => {
    const files = {
      "main.ts": rules[code].example,
      "node_modules/menu/index.d.ts": EXAMPLE_LIBRARY,
      "node_modules/menu/package.json": '{ "name": "menu" }',
    };
    const session = openProject(files, settable.includes(code) ? { rules: { [code]: "deny" } } : {});
    expect(session.analyze({ file: "main.ts" }).diagnostics.map((diagnostic) => diagnostic.code)).toEqual([code]);
  },
);
