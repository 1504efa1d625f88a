import type { Compiler } from "webpack";
import { plainError } from "../errors.ts";
import { NAME } from "./link.ts";

const ADVICE = `ts-loader has checked the types of expanded code, in which variants are plain literals
  help: if \`tsc --noEmit\` accepts the project, set ts-loader's \`transpileOnly: true\` and leave the checking to tsc`;

/** Its errors would otherwise blame code that the user never wrote. */
export function explainTypeErrors(compiler: Compiler, hasMacros: () => boolean): void {
  compiler.hooks.done.tap({ name: NAME, stage: -1 }, ({ compilation }) => {
    const hasTypeError = compilation.errors.some(({ message }) => message.includes("[tsl]"));
    if (hasTypeError && hasMacros()) compilation.errors.push(plainError(`everycase: ${ADVICE}`));
  });
}
