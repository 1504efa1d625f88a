// Copies the spaces of exported types into plain data. The checks use the same spaces, so both agree on what is open.
import * as ts from "typescript/ast";
import { ElementFlags, type Symbol, SymbolFlags, type Type, TypeFlags } from "typescript/sync";
import { lazy } from "../../lazy.ts";
import type { Atom, Container, Declaration, Field, OpenTag, Shape, Structure, Variant } from "../../semver/surface.ts";
import type * as spaces from "../../spaces/space.ts";
import type { Context } from "../spaces/context.ts";
import { lowerSpace, membersOf } from "../spaces/space.ts";
import { valueOf } from "../spaces/variants.ts";
import { hasModifier } from "../syntax/nodes.ts";
import { TOP } from "../written/leaf.ts";
import { readNamedType } from "../written/references.ts";
import { atomOf, FUNCTION, isSymbolKey } from "./atoms.ts";
import type { Declarations, TypeReader } from "./declarations.ts";
import { Nesting, type Trail } from "./nesting.ts";

type Draft<T> = { -readonly [Key in keyof T]: T[Key] };

export class Shapes implements TypeReader {
  readonly #context: Context;
  readonly #declarations: Declarations;
  readonly #isOwn: (file: string) => boolean;
  readonly #compounds = new Map<string, Variant>();
  /** Parts are filled in breadth first, which ends cycles and keeps the stack flat. */
  readonly #pending: (() => void)[] = [];
  readonly #nesting = new Nesting();

  constructor(context: Context, declarations: Declarations, isOwn: (file: string) => boolean) {
    this.#context = context;
    this.#declarations = declarations;
    this.#isOwn = isOwn;
  }

  ofNamedType(symbol: Symbol): Shape {
    const { checker, reader } = this.#context;
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    const space = lowerSpace(this.#context, type, () => readNamedType(reader, symbol, [], TOP));
    return this.#shapeOf(space, type, undefined);
  }

  /** Unlike the variants, these tell apart two names for one value. */
  enumMembersOf(symbol: Symbol, { variants }: Shape): Atom[] {
    const members = [...symbol.getExports().values()].filter(({ flags }) => flags & SymbolFlags.EnumMember);
    const atoms = new Map(variants.filter((variant) => variant.kind === "atom").map((atom) => [atom.key, atom]));
    return members.flatMap((member) => {
      const value = valueOf(this.#context.checker.getDeclaredTypeOfSymbol(member))?.value;
      const keys = [`enum ${typeof value} ${value}`, `marker ${value}`, `unit ${member.name}`, `unit ${symbol.name}`];
      const atom = keys.map((key) => atoms.get(key)).find(Boolean);
      return atom ? { ...atom, member: member.name, label: `${symbol.name}.${member.name}` } : [];
    });
  }

  finish(): void {
    for (const fill of this.#pending) fill();
  }

  #shapeOf(space: spaces.Space, type: Type, trail: Trail): Shape {
    const types = lazy(() => new Map(membersOf(type).map((member) => [`type ${member.id}`, member])));
    // The future of a tag is no member of the checker's type.
    const visible = space.members.filter(({ id, isHidden }) => id !== "future" && !isHidden);
    return {
      variants: visible.map((variant) => this.#variantOf(variant, () => types().get(variant.id) ?? type, trail)),
      tag: space.open === "marker" ? undefined : openTagOf(space.open),
      sources: this.#sourcesOf(type),
    };
  }

  #sourcesOf(type: Type): Declaration[] {
    if (!type.isUnionType() && !(type.flags & TypeFlags.EnumLike)) return [];
    const own = this.#declarations.find(type.getAliasSymbol() ?? type.getSymbol());
    const origin = type.isUnionType() ? type.getOrigin() : undefined;
    const parts = origin?.isUnionType() ? origin.getTypes().flatMap((part) => this.#sourcesOf(part)) : [];
    return own ? [own, ...parts] : parts;
  }

  #variantOf(variant: spaces.Variant, typeOf: () => Type, trail: Trail): Variant {
    if (variant.kind !== "object" && variant.kind !== "tuple") return atomOf(this.#context, variant, typeOf);
    const tag = variant.kind === "object" && this.#context.tags.mayExist ? openTagOf(variant.open) : undefined;
    // An alias can tag an interface that is also in use untagged.
    const key = `${variant.id} ${tag}`;
    let compound = this.#compounds.get(key);
    if (!compound) this.#compounds.set(key, (compound = this.#compoundOf(variant, typeOf(), tag, trail)));
    return compound;
  }

  #compoundOf(
    variant: spaces.ObjectVariant | spaces.TupleVariant,
    type: Type,
    tag: OpenTag | undefined,
    outer: Trail,
  ): Variant {
    const label = variant.spelling;
    const symbol = type.getSymbol();
    const trail = this.#nesting.enter(outer, type);
    if (!trail) return { kind: "unknown", label, problem: "a generic type nests without end" };
    if (variant.kind === "tuple" || type.isTupleType()) return this.#listOf(variant, type, trail);
    if (type.flags & TypeFlags.NonPrimitive) return { kind: "atom", key: "object", label };
    if (variant.form === "function" && (symbol?.name === "Function" || type.getProperties().length === 0)) {
      return FUNCTION;
    }
    if (symbol && this.#isForeign(symbol)) return this.#containerOf(symbol.name, label, this.#argumentsOf(type), trail);

    const fields = new Map<string, Field>();
    const structure: Draft<Structure> = {
      kind: "structure",
      label,
      fields,
      tag,
      isClass: variant.form === "class",
      declaration: this.#declarations.find(type.getAliasSymbol() ?? symbol),
    };
    this.#pending.push(() => {
      structure.hasPrivateMembers = this.#addFields(fields, variant, type, tag, trail);
      structure.problem =
        variant.problem && `not all fields are known: ${variant.problem.message.replace(/,? at$/, "")}`;
    });
    return structure;
  }

  /** A class or interface of the standard library or a dependency, which this package's release does not change. */
  #isForeign(symbol: Symbol): boolean {
    if (!(symbol.flags & (SymbolFlags.Class | SymbolFlags.Interface)) || this.#declarations.find(symbol)) return false;
    return !this.#isOwn(symbol.declarations[0]?.path ?? "");
  }

  #argumentsOf(type: Type): readonly Type[] {
    return type.isTypeReference() ? this.#context.checker.getTypeArguments(type) : [];
  }

  #listOf(variant: spaces.Variant, type: Type, trail: Trail): Container {
    const marks = type.isTupleType() ? type.getTarget().elementFlags.map(markOfElement) : undefined;
    const list = type.isIntersectionType() ? type.getTypes().find((part) => part.isTypeReference())! : type;
    const items = this.#argumentsOf(list).slice(0, marks?.length ?? 1);
    const written = variant.kind === "tuple" ? [...variant.elements, ...(variant.rest ? [variant.rest] : [])] : [];
    return this.#containerOf(marks ? `[${marks}]` : "Array", variant.spelling, items, trail, written);
  }

  #containerOf(
    key: string,
    label: string,
    types: readonly Type[],
    trail: Trail,
    written: readonly spaces.Space[] = [],
  ): Container {
    const items: Shape[] = [];
    this.#pending.push(() => {
      for (const [index, type] of types.entries()) {
        items.push(this.#shapeOf(written[index] ?? lowerSpace(this.#context, type), type, trail));
      }
    });
    return { kind: "container", key, label, items };
  }

  /** Returns whether there are private members too. */
  #addFields(
    fields: Map<string, Field>,
    variant: spaces.ObjectVariant,
    type: Type,
    tag: OpenTag | undefined,
    trail: Trail,
  ): boolean {
    const { checker, symbols } = this.#context;
    const properties = type.getProperties().filter(({ name }) => {
      const field = variant.fields.get(name)!;
      return field.role !== "private" && !(tag && field.isHidden);
    });
    const types = properties.length > 0 ? checker.getTypeOfSymbol(properties) : [];
    for (const [index, property] of properties.entries()) {
      const field = variant.fields.get(property.name)!;
      const isMethod = field.role === "method";
      fields.set(field.name, {
        shape: isMethod ? { variants: [FUNCTION], sources: [] } : this.#shapeOf(field.space, types[index]!, trail),
        isOptional: field.isOptional,
        isMethod,
        isAbstract:
          variant.form === "class" &&
          symbols.declarationsOf(property).some((node) => hasModifier(node, ts.SyntaxKind.AbstractKeyword)),
        hasDefault: tag === "defaults" && field.default?.value !== undefined,
      });
    }
    for (const { keyType, valueType } of type.getIndexInfos()) {
      const shape = this.#shapeOf(lowerSpace(this.#context, valueType), valueType, trail);
      fields.set(`[${checker.typeToString(keyType)}]`, { shape, isOptional: true });
    }
    // An object literal can have a key such as `Symbol.iterator`, but no private member of a class.
    return [...variant.fields.values()].some(({ name, role }) => role === "private" && !isSymbolKey(name));
  }
}

function openTagOf(tag: spaces.Tag | undefined): OpenTag | undefined {
  return tag && (tag.promisesDefaults ? "defaults" : "plain");
}

function markOfElement(flags: ElementFlags): string {
  if (flags & ElementFlags.Required) return "_";
  return flags & ElementFlags.Optional ? "_?" : "..._";
}
