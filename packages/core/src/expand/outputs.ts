import type { Outputs } from "../ast/macros.ts";
import { type Expansion, expression, operand } from "./code.ts";

export function expandOutputs({ value }: Outputs): Expansion {
  return value ? expression(operand(value)) : { kind: "statement", parts: [] };
}
