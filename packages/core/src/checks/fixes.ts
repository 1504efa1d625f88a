// The edits that `--fix` and editor suggestions apply. What cannot be spelled so that it compiles is left to the user.
import type { Reference, Slot, Style, Value } from "../ast/code.ts";
import type { CaseSlot } from "../ast/sites.ts";
import { DECLARED_NAMES, type Naming, type Witness } from "../coverage/witness.ts";
import type { Edit, Fix } from "../diagnostics/diagnostic.ts";
import { literal, UNKNOWN } from "../spaces/build.ts";
import { isKnown, type LiteralVariant, type Space, type Variant } from "../spaces/space.ts";
import { isIdentifierName, spellLiteral } from "../spaces/spelling.ts";

const STRING = /"(?:[^"\\]|\\.)*"/g;
/** A template whose holes name no type. */
const TEMPLATE = /`(?:[^`\\$]|\\.|\$(?!\{)|\$\{(?:string|number|bigint|any)\})*`/;
const KEYWORD =
  /^(?:true|false|null|undefined|string|number|bigint|boolean|symbol|object|unknown|any|never|void|readonly)$/;
const RANGE_TYPES = ["Between", "AtLeast", "Below", "Above", "AtMost"];
/** Nobody wants more combinations than this written out; `exhaustiveList<T>()` lists them. */
const MAX_COMBINATIONS = 1000;

/** Gives the strings in `code` the quotes of the file. */
function requoted(code: string, { quote }: Style): string {
  const inSingleQuotes = (text: string): string =>
    `'${text.slice(1, -1).replace(/\\.|'/g, (found) => (found === '\\"' ? '"' : found === "'" ? "\\'" : found))}'`;
  return quote === '"' ? code : code.replace(STRING, inSingleQuotes);
}

function referenceFor(variant: Variant, style: Style): Reference | undefined {
  const isNamed = variant.kind === "unit" || (variant.kind === "literal" && variant.isEnumMember);
  const reference = isNamed ? style.referenceTo(variant) : undefined;
  return reference && { ...reference, text: requoted(reference.text, style) };
}

/** A `case` may compare an enum with a plain literal. */
export function labelFor(variant: Variant, style: Style): string | undefined {
  const reference = referenceFor(variant, style);
  if (reference && !reference.isTypeOnly) return reference.text;
  return variant.kind === "literal" ? requoted(spellLiteral(variant.value), style) : undefined;
}

export function keyFor(variant: LiteralVariant, style: Style): string {
  const reference = referenceFor(variant, style);
  return reference && !reference.isTypeOnly ? `[${reference.text}]` : propertyName(String(variant.value), style);
}

function propertyName(key: string, style: Style): string {
  const quoted = requoted(spellLiteral(key), style);
  if (key === "__proto__") return `[${quoted}]`;
  return isIdentifierName(key) || /^(?:0|[1-9]\d{0,14})$/.test(key) ? key : quoted;
}

/** A sample of the variant, unless that would take made-up data. */
export function entryFor(variant: Variant, style: Style): string | undefined {
  const values = valuesOf(variant, style, 1);
  return values?.[0]?.code;
}

/** The combinations of a tuple or record that no entry is. */
export function missingCombinations({ members }: Space, entries: readonly Value[], style: Style): string[] {
  const present = new Set(entries.map(({ space }) => identityOf(space.members[0]!)));
  const values = valuesOf(members[0]!, style, MAX_COMBINATIONS) ?? [];
  return values.flatMap(({ identity, code }) => (present.has(identity) ? [] : code));
}

interface Written {
  readonly identity: string;
  readonly code: string;
}

function partsOf(variant: Variant): [name: string, space: Space][] | undefined {
  if (variant.kind === "tuple") return variant.elements.map((element, index) => [String(index), element]);
  if (variant.kind !== "object" || variant.form !== "plain" || variant.open) return undefined;
  const fields = [...variant.fields.values()].filter(({ isOptional }) => !isOptional);
  return fields.some(({ symbolKey }) => symbolKey) ? undefined : fields.map(({ name, space }) => [name, space]);
}

function joinIdentities(parts: readonly (readonly [name: string, identity: string])[]): string {
  return JSON.stringify(parts.map((part) => JSON.stringify(part)).sort());
}

function identityOf(constant: Variant): string {
  const parts = partsOf(constant)?.map(([name, { members }]) => [name, identityOf(members[0]!)] as const);
  return parts ? joinIdentities(parts) : constant.id;
}

/** Every value of a variant, leftmost part slowest. Nothing if there are more than `limit`, or if one cannot be written. */
function valuesOf(variant: Variant, style: Style, limit: number, depth = 0): Written[] | undefined {
  const parts = partsOf(variant);
  if (!parts) {
    const code = singleValueFor(variant, style);
    return code === undefined ? undefined : [{ identity: variant.id, code }];
  }
  // An object may hold itself.
  if (depth > 8) return undefined;
  let rows: Written[][] = [[]];
  for (const [, space] of parts) {
    const column: Written[] = [];
    for (const inner of space.variants.filter(isKnown)) {
      const values = valuesOf(inner, style, limit, depth + 1);
      if (!values || column.push(...values) * rows.length > limit) return undefined;
    }
    rows = rows.flatMap((row) => column.map((value) => [...row, value]));
  }
  return rows.map((row) => {
    const fields = row.map(({ code }, index) => `${propertyName(parts[index]![0], style)}: ${code}`);
    const object = fields.length > 0 ? `{ ${fields.join(", ")} }` : "{}";
    return {
      identity: joinIdentities(row.map(({ identity }, index) => [parts[index]![0], identity])),
      code: variant.kind === "tuple" ? `[${row.map(({ code }) => code).join(", ")}]` : object,
    };
  });
}

/** A number fits an enum that has its value, but a string does not. No bare literal has a brand. */
function singleValueFor(variant: Variant, style: Style): string | undefined {
  const label = labelFor(variant, style);
  if (variant.kind !== "literal") return label;
  if (!variant.isEnumMember || typeof variant.value !== "string")
    return variant.accepts?.(literal(variant.value)) === false ? undefined : label;
  const reference = referenceFor(variant, style);
  return reference?.isTypeOnly ? `${label} as ${asType(reference.text)}` : reference?.text;
}

/** In a type, `Dir["a-b"]` would ask for a field of the enum's values. */
function asType(code: string): string {
  return code.replace(/^([\w$.]+)(?=\[["'])/, "(typeof $1)");
}

/** A witness as the type of a `when` arm. Nothing if it needs the name of a type that the file lacks. */
export function patternFor(witness: Witness, style: Style, naming: Naming = DECLARED_NAMES): string | undefined {
  const symbols = new Set<string>();
  const spelling = witness.spellWith({
    ...naming,
    ofSpace: (space) => (typeFor(space.spelling, style) === undefined ? UNKNOWN : space),
    ofVariant(variant) {
      if (variant.kind !== "unit" && (variant.kind !== "literal" || !variant.isEnumMember)) return variant;
      const text = style.referenceTo(variant)?.text;
      if (text === undefined) return variant.kind === "literal" ? literal(variant.value) : variant;
      const isSymbol = variant.kind === "unit" && variant.primitive === "symbol";
      if (isSymbol) symbols.add(`typeof ${text}`);
      return { ...variant, spelling: isSymbol ? `typeof ${text}` : text };
    },
  });
  return typeFor(spelling, style, symbols);
}

/** `reachable` holds the `typeof` queries that are known to resolve. */
function typeFor(spelling: string, style: Style, reachable: ReadonlySet<string> = new Set()): string | undefined {
  let isWritable = true;
  const names = new RegExp(
    String.raw`${STRING.source}|${TEMPLATE.source}|[\w$]+\??:|\b(typeof )?([A-Za-z_$][\w$]*)[\w$.]*(?:\[${STRING.source}\])?`,
    "g",
  );
  const pattern = spelling.replace(names, (found: string, query?: string, root?: string) => {
    if (root === undefined || KEYWORD.test(root)) return found;
    if (style.hasType(root) || (query && reachable.has(found))) return query ? found : asType(found);
    if (RANGE_TYPES.includes(root)) return `import("everycase").${found}`;
    isWritable = false;
    return found;
  });
  return isWritable ? requoted(pattern, style) : undefined;
}

function notImplemented(style: Style): string {
  return `throw new ${style.errorClass}(${requoted('"not implemented"', style)})`;
}

export function throwingArm(style: Style): string {
  return `() => { ${notImplemented(style)}${style.semicolon} }`;
}

export function appendItems(
  title: string,
  { offset, isEmpty, lines }: Slot,
  items: readonly string[],
): Fix | undefined {
  const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });
  if (items.length === 0) return undefined;
  if (!lines) return { title, edits: [insert(offset, (isEmpty ? "" : ", ") + items.join(", "))] };
  const added = items.map((item) => lines.lineStart + item).join(",");
  if (lines.hasComma) return { title, edits: [insert(lines.offset, `${added},${lines.end ?? ""}`)] };
  return {
    title,
    edits: lines.offset === offset ? [insert(offset, `,${added}`)] : [insert(offset, ","), insert(lines.offset, added)],
  };
}

export function addCases(slot: CaseSlot, variants: readonly Variant[], style: Style): Fix | undefined {
  const labels = variants.flatMap((variant) => labelFor(variant, style) ?? []);
  const text = labels
    .map((label) => `${slot.caseStart}case ${label}:${slot.bodyStart}${notImplemented(style)}${slot.semicolon}`)
    .join("");
  return labels.length > 0
    ? { title: "Add the missing cases", edits: [{ start: slot.offset, end: slot.offset, text: text + slot.end }] }
    : undefined;
}
