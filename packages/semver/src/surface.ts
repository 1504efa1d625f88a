// What one version of a package exports, as plain data. It is a graph: recursive types and namespaces make cycles.

export interface Surface {
  readonly name: string | undefined;
  readonly version: string | undefined;
  readonly entries: readonly Entry[];
  /** What could not be read, beyond single types. */
  readonly gaps: readonly string[];
}

/** What an import of one subpath gets under one condition of `exports`. */
export interface Entry {
  readonly subpath: string;
  readonly condition: string;
  readonly module: Declaration;
}

/** Whatever a name can stand for. It is one object however many names it has. */
export interface Declaration {
  /** As declared, which users do not see. */
  readonly localName: string;
  readonly isValue: boolean;
  /** Why it could not be read, if so. */
  readonly problem?: string | undefined;
  /** If it is a type. */
  readonly shape?: Shape | undefined;
  /** If it is an enum. */
  readonly enumMembers?: readonly Atom[] | undefined;
  /** If it is a module or a namespace. */
  readonly members: ReadonlyMap<string, Declaration>;
}

/** `@nonExhaustive`, or `@nonExhaustive defaults`. */
export type OpenTag = "plain" | "defaults";

/** The type at one place: an export, a field, an element. */
export interface Shape {
  /** Without those that an open type keeps to itself. */
  readonly variants: readonly Variant[];
  /** The tag that speaks of the variants. */
  readonly tag?: OpenTag | undefined;
  /** The exported unions and enums that it is written with. */
  readonly sources: readonly Declaration[];
}

export type Variant = Atom | Container | Structure | Unknown;

interface Spelled {
  /** In TypeScript's spelling. */
  readonly label: string;
}

/** A type with no parts to compare: a literal, a primitive, a function. */
export interface Atom extends Spelled {
  readonly kind: "atom";
  /** Equal for the same type in two versions. */
  readonly key: string;
  /** Whether it is a single value. */
  readonly isUnit?: boolean | undefined;
  /** `typeof` its values, if they are primitive. */
  readonly primitive?: string | undefined;
  /** It only marks its union as open, as `string & {}` does. */
  readonly isMarker?: boolean | undefined;
  /** The name of the enum member. */
  readonly member?: string | undefined;
}

/** An array, a tuple, or a class or interface from outside the package, such as `Date` or `Map<K, V>`. */
export interface Container {
  readonly kind: "container";
  readonly key: string;
  readonly items: readonly Shape[];
}

export interface Structure {
  readonly kind: "structure";
  /** As declared, unless it is written in place. */
  readonly name: string | undefined;
  readonly fields: ReadonlyMap<string, Field>;
  /** The tag that speaks of the fields. */
  readonly tag?: OpenTag | undefined;
  readonly isClass: boolean;
  /** No object literal fits it. */
  readonly hasPrivateMembers?: boolean | undefined;
  /** Why it may have more fields than these, if so. */
  readonly problem?: string | undefined;
  /** The export that it is, if any. */
  readonly declaration?: Declaration | undefined;
  /** The exported class or interface that it is an instance of, if any. */
  readonly generic?: Declaration | undefined;
}

export interface Field {
  readonly shape: Shape;
  readonly isOptional: boolean;
  readonly isMethod?: boolean | undefined;
  readonly isAbstract?: boolean | undefined;
  readonly hasDefault?: boolean | undefined;
}

/** A type whose variants cannot be told. */
export interface Unknown extends Spelled {
  readonly kind: "unknown";
  readonly problem: string;
  /** For a type that is only waiting for its type arguments: an equal text means no change. */
  readonly text?: string | undefined;
}

export function isNullish(variant: Variant): boolean {
  return variant.kind === "atom" && (variant.key === "null" || variant.key === "undefined");
}

/** The object type, if the shape has no other variant but `null` and `undefined`. */
export function soleStructure({ variants }: Shape): Structure | undefined {
  const [first, second] = variants.filter((variant) => !isNullish(variant));
  return first?.kind === "structure" && !second ? first : undefined;
}
