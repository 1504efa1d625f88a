// node run-babel.mjs OPTIONS FILE...: compiles the files with the working folder's Babel, and prints their default exports.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";

const [options, ...files] = process.argv.slice(2);
const babel = createRequire(path.resolve("package.json"))("@babel/core");

for (const file of ["types.ts", ...files]) {
  const { code } = await babel.transformFileAsync(file, JSON.parse(options));
  fs.writeFileSync(`${file}.js`, code.replace("./types.ts", "./types.ts.js"));
}

const results = {};
for (const file of files) {
  const { default: value } = await import(pathToFileURL(`${file}.js`));
  results[file] = await (value.__esModule ? value.default : value);
}
console.log(JSON.stringify(results));
