// What a transformer on TypeScript 6 must do before its first expansion.
import { createRequire } from "node:module";

const ts = createRequire(import.meta.url)(process.argv[2]);
const { fileNames, options } = ts.getParsedCommandLineOfConfigFile("tsconfig.json", {}, ts.sys);
const program = ts.createProgram(fileNames, options);
const alias = program.getSourceFile("src/tag.ts").statements[1];
const { types } = program.getTypeChecker().getTypeFromTypeNode(alias.type);
console.log(JSON.stringify(types.map(({ value }) => value)));
