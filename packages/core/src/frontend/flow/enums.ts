// An enum as an object.
import type * as ts from "typescript/ast";
import type { Produced } from "../../ast/flow.ts";
import { constant } from "../../outputs/values.ts";
import { soleLiteral } from "../../spaces/space.ts";
import { keyOf, placeOf } from "../syntax/nodes.ts";
import { newOrigin } from "./heap.ts";
import { layeredObject } from "./literals.ts";
import type { Tracer } from "./tracer.ts";

export function enumObject(tracer: Tracer, declarations: readonly ts.EnumDeclaration[]): Produced {
  const members = declarations.flatMap((declaration) => [...declaration.members]);
  const origin = newOrigin(tracer, `${tracer.idOf(declarations[0]!)} enum`, declarations[0]!, () => []);
  const object = layeredObject(
    tracer,
    origin,
    members.map((member) => ({ name: keyOf(member.name), value: () => tracer.byType(member, undefined) })),
  );
  // A numeric member also maps its value to its name.
  const namesFor = (key: string | undefined): Produced[] =>
    members.flatMap((member) => {
      const value = soleLiteral(tracer.spaceOf(tracer.typeAt(member)))?.value;
      return typeof value !== "string" && (key === undefined || key === String(value))
        ? [constant(keyOf(member.name), placeOf(member.name))]
        : [];
    });
  const numbers = members.flatMap((member) => {
    const value = soleLiteral(tracer.spaceOf(tracer.typeAt(member)))?.value;
    return typeof value === "string" ? [] : [value];
  });
  return {
    ...object,
    names: () => (numbers.includes(undefined) ? undefined : [...numbers.map(String), ...object.names()!]),
    field: (key) =>
      key === undefined
        ? [...object.field(key), ...namesFor(key)]
        : namesFor(key).length > 0
          ? namesFor(key)
          : object.field(key),
  };
}
