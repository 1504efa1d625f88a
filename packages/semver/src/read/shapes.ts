// Copies the checker's types into plain data.
import { ElementFlags, type Symbol, SymbolFlags, type Type, TypeFlags } from "typescript/sync";
import { lazy, remember } from "@everycase/core/lazy.ts";
import type { Container, Declaration, Field, Shape, Structure, Variant } from "../surface.ts";
import type { ObjectVariant } from "@everycase/core/spaces/space.ts";
import { isStandardLibrary } from "@everycase/core/checker/project.ts";
import type { Context } from "@everycase/core/frontend/types/context.ts";
import { markersAmong } from "@everycase/core/frontend/types/markers.ts";
import { matchLeaves } from "@everycase/core/frontend/types/match.ts";
import { membersOf } from "@everycase/core/frontend/types/space.ts";
import type { Written } from "@everycase/core/frontend/declarations/leaf.ts";
import { atomOf, FUNCTION, isCompound, markerOf } from "./atoms.ts";
import { isAbstract, isFunction, isPrivate, isSymbolKey, problemOfFields } from "./members.ts";
import { Nesting, type Trail } from "./nesting.ts";
import { openTagOf, readTags, writtenField, writtenItem } from "./openness.ts";
import { askMembers, askTypeArguments, inBatches, type Members } from "./prefetch.ts";

export interface Scope {
  /** The exports, by their types. */
  readonly exports: ReadonlyMap<Type, readonly Declaration[]>;
  isOwn(file: string): boolean;
  /** Whether any declaration has a tag that hides a variant. */
  readonly mayHide: boolean;
}

interface Unfilled<T> {
  readonly type: Type;
  readonly trail: Trail;
  readonly target: T;
}

type StructureDraft = { -readonly [Key in keyof Structure]: Structure[Key] } & { fields: Map<string, Field> };
type UnfilledStructure = Unfilled<StructureDraft> & { readonly tagged: ObjectVariant | undefined };

const UNWRITTEN: Written = () => [];

export class Shapes {
  readonly #context: Context;
  readonly #scope: Scope;
  readonly #variants = new Map<string, Variant>();
  readonly #nesting = new Nesting();
  // Parts are filled in later, level by level, which ends cycles and lets questions be batched.
  #structures: UnfilledStructure[] = [];
  #containers: (Unfilled<Shape[]> & { readonly length: number; readonly written: Written })[] = [];

  constructor(context: Context, scope: Scope) {
    this.#context = context;
    this.#scope = scope;
  }

  /** It is complete only after `finish`. */
  of(type: Type, written: Written, trail?: Trail): Shape {
    const context = this.#context;
    const members = membersOf(type);
    const matches = lazy(() => matchLeaves(context, members, context.reader.read(written)));
    const markers = markersAmong(context, members, (member) => matches().get(member)?.leaves ?? []);
    const mayBeTagged = context.tags.mayExist
      ? !(type.flags & TypeFlags.Intrinsic)
      : this.#scope.mayHide && markers.length > 0;
    const tags = mayBeTagged ? readTags(context, type, written) : undefined;
    const variants = members.flatMap((member) => {
      if (markers.includes(member))
        return remember(this.#variants, `marker ${member.id}`, () => markerOf(context, member));
      const tagged = tags?.variantOf(member);
      if (tagged?.isHidden) return [];
      const open = tagged?.kind === "object" && tagged.open ? tagged : undefined;
      // An alias can tag an interface that is also in use untagged.
      return remember(this.#variants, `${member.id} ${openTagOf(open?.open)}`, () =>
        isCompound(member) ? this.#compoundOf(member, open, written, trail) : atomOf(context, member),
      );
    });
    return { variants, tag: tags?.tag, sources: this.#sourcesOf(type) };
  }

  finish(): void {
    const context = this.#context;
    while (this.#structures.length + this.#containers.length > 0) {
      const [structures, containers] = [this.#structures, this.#containers];
      [this.#structures, this.#containers] = [[], []];
      for (const [structure, members] of inBatches(context, structures, ({ type }) =>
        askMembers(context.checker, type),
      )) {
        this.#fill(structure, members);
      }
      for (const [container, types] of inBatches(context, containers, ({ type }) =>
        askTypeArguments(context.checker, type),
      )) {
        const { target, length, written, trail } = container;
        target.push(
          ...types
            .slice(0, length)
            .map((item, index) => this.of(item, writtenItem(context, written, index, item), trail)),
        );
      }
    }
  }

  #sourcesOf(type: Type): readonly Declaration[] {
    if (!type.isUnionType() && !(type.flags & TypeFlags.EnumLike)) return [];
    const origin = type.isUnionType() ? type.getOrigin() : undefined;
    const parts = origin?.isUnionType() ? origin.getTypes().flatMap((part) => this.#sourcesOf(part)) : [];
    // Every `boolean` is the same type, whichever alias it goes by.
    return type.flags & TypeFlags.Boolean ? [] : [...(this.#scope.exports.get(type) ?? []), ...parts];
  }

  #compoundOf(type: Type, tagged: ObjectVariant | undefined, written: Written, outer: Trail): Variant {
    if (isFunction(type)) return FUNCTION;
    const symbol = type.getSymbol();
    const name = (type.getAliasSymbol() ?? (symbol && isNominal(symbol) ? symbol : undefined))?.name;
    const trail = this.#nesting.enter(outer, type);
    if (!trail)
      return { kind: "unknown", label: name ?? "a generic type", problem: "a generic type nests without end" };

    const container = (key: string, length: number, items: Written): Container => {
      const target: Shape[] = [];
      this.#containers.push({ type, trail, target, length, written: items });
      return { kind: "container", key, items: target };
    };
    if (type.isTupleType()) {
      const { elementFlags } = type.getTarget();
      return container(`[${elementFlags.map(markOfElement)}]`, elementFlags.length, written);
    }
    const file = symbol?.declarations[0]?.path ?? "";
    if (isStandardLibrary(file) && /^(?:Readonly)?Array$/.test(symbol!.name)) return container("Array", 1, written);
    const [declaration] = this.#scope.exports.get(type) ?? [];
    // A release does not change the classes and interfaces of its dependencies, unless it passes them on.
    if (symbol && isNominal(symbol) && !this.#scope.isOwn(file) && (!declaration || isStandardLibrary(file))) {
      return symbol.name === "Function" ? FUNCTION : container(symbol.name, Infinity, UNWRITTEN);
    }

    const target: StructureDraft = {
      kind: "structure",
      name,
      fields: new Map(),
      tag: openTagOf(tagged?.open),
      isClass: symbol !== undefined && (symbol.flags & SymbolFlags.Class) !== 0,
      declaration,
      generic: type.isTypeReference() ? this.#scope.exports.get(type.getTarget())?.[0] : undefined,
    };
    this.#structures.push({ type, trail, target, tagged });
    return target;
  }

  #fill({ type, trail, target, tagged }: UnfilledStructure, { properties, indexes }: Members): void {
    const context = this.#context;
    target.problem = problemOfFields(context, type);
    for (const [symbol, fieldType] of properties) {
      const documented = tagged?.fields.get(symbol.name);
      if (isPrivate(context, symbol)) target.hasPrivateMembers = true;
      else if (!isSymbolKey(symbol) && !documented?.isHidden) {
        target.fields.set(symbol.name, {
          shape: this.of(fieldType, writtenField(context, symbol, fieldType), trail),
          isOptional: (symbol.flags & SymbolFlags.Optional) !== 0,
          isMethod: (symbol.flags & SymbolFlags.Method) !== 0,
          isAbstract: isAbstract(context, symbol),
          hasDefault: documented?.default?.value !== undefined,
        });
      }
    }
    for (const { keyType, valueType } of indexes) {
      const name = `[${context.checker.typeToString(keyType)}]`;
      target.fields.set(name, { shape: this.of(valueType, UNWRITTEN, trail), isOptional: true });
    }
  }
}

function isNominal({ flags }: Symbol): boolean {
  return (flags & (SymbolFlags.Class | SymbolFlags.Interface)) !== 0;
}

function markOfElement(flags: ElementFlags): string {
  if (flags & ElementFlags.Required) return "_";
  return flags & ElementFlags.Optional ? "_?" : "..._";
}
