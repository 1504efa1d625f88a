import type { ParseError } from "jsonc-parser";
import { EverycaseError } from "../diagnostics/error.ts";
import { positionAt, type Source } from "../files/source.ts";
import { jsonc } from "../libraries.ts";
import { type Config, validateConfig } from "./options.ts";

export const CONFIG_FILE_NAME = "everycase.config.json";

export function parseConfigFile(source: Source): Config {
  const fail = (offset: number, problem: string, help?: string): never => {
    throw new EverycaseError(problem, { file: source.fileName, position: positionAt(source, offset), help });
  };
  const { findNodeAtLocation, getNodeValue, parseTree, printParseErrorCode } = jsonc();
  const errors: ParseError[] = [];
  const tree = parseTree(source.text, errors, { allowTrailingComma: true });
  if (errors[0] || !tree) {
    const cause = errors[0] ? printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, " $&") : "it is empty";
    return fail(
      errors[0]?.offset ?? 0,
      `the config is not valid JSON: ${cause.toLowerCase()}`,
      "repair it here; comments and trailing commas are fine",
    );
  }
  return validateConfig(getNodeValue(tree), (path, problem, help) => {
    const node = findNodeAtLocation(tree, [...path]) ?? tree;
    return fail((node.parent?.type === "property" ? node.parent : node).offset, problem, help);
  });
}
