import { expect, test } from "vitest";
import * as macros from "../../macros/src/index.ts";
import { macroImportsIn } from "../src/unexpanded/imports.ts";

const needsMacros = (code: string) => macroImportsIn(code).some(({ bindsMacro, isUsed }) => bindsMacro && isUsed);

test.each([
  ...Object.keys(macros).map((name) => `import { ${name} } from "everycase"; ${name}();`),
  `import{every as e}from'everycase';e()`,
  `import {\n  type Mapping, // it's a type\n  /* } */ every as $All,\n} from "everycase"\n$All()`,
  `import * as macros from "everycase"; macros.every();`,
  `import*as Macros from"everycase";Macros["every"]()`,
  `import Macros from "everycase"; Macros.every();`,
  `import macros = require("everycase");`,
  `export { every } from "everycase";`,
  `export * from "everycase";`,
  `const { every } = require("everycase");`,
  "const quote = /'/; await import(`everycase`);",
  `import("everycase").then(use);`,
  `export const one = 1\nimport { every } from "everycase"\nexport default <p>It's {every()}</p>`,
])("%s needs the macros", (code) => expect(needsMacros(code)).toBe(true));

test.each([
  `import "everycase";`,
  `import {} from "everycase";`,
  `import type { every } from "everycase"; type T = typeof every;`,
  `import type * as macros from "everycase"; type T = typeof macros;`,
  `import { type every, Mapping as table } from "everycase"; let one: table<typeof every>;`,
  `import { every } from "everycase"; everything();`,
  `import * as macros from "everycase"; let one: macros.Mapping<1, 2>;`,
  `export type { Mapping } from "everycase";`,
  `export { Mapping } from "everycase";`,
  `type T = [typeof import("everycase"), import("everycase").Mapping<1, 2>];`,
  `import everycase from "everycase/vite"; everycase({ name: "everycase" });`,
  `// import { every } from "everycase"; every();`,
  `const text = 'import { every } from "everycase"; every();';`,
  'const text = `${1}\nimport { every } from "everycase"; every();`;',
])("%s does not", (code) => expect(needsMacros(code)).toBe(false));
