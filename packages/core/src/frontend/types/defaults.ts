// Finds the `@default` tags that speak for a field, and the one constant that they give.
import * as ts from "typescript/ast";
import type { Symbol, Type } from "typescript/sync";
import { checkDepth } from "../../limits.ts";
import { literal, spaceOf } from "../../spaces/build.ts";
import { areEqual, fits } from "../../spaces/constants.ts";
import type { Default, Space } from "../../spaces/space.ts";
import { DEFAULT_TAGS, type DocTag, docTagsOf } from "../doc-tags.ts";
import { NotConstant, parseConstant } from "../constants/parser.ts";
import type { Leaf } from "../declarations/leaf.ts";
import type { Context } from "./context.ts";
import { throughMappedTypes } from "./mapped-sources.ts";
import { isSymbolKey } from "./symbol-keys.ts";
import { constantsAt } from "../constants/names.ts";

interface Found {
  readonly tag: DocTag;
  readonly declaration: ts.Node;
}

/** `leaf` is how `owner` is written. */
export function defaultOf(
  context: Context,
  owner: Type,
  leaf: Leaf | undefined,
  symbol: Symbol,
  space: Space,
): Default | undefined {
  const [first, ...others] = tagsFor(context, owner, leaf, symbol).map((found) => readTag(context, found, space));
  const rival = others.find(({ text, value }) =>
    value && first!.value ? !areEqual(value, first!.value) : text !== first!.text,
  );
  return rival ? { place: rival.place, text: rival.text, fault: `another tag says \`${first!.text}\`` } : first;
}

function tagsFor(context: Context, owner: Type, leaf: Leaf | undefined, symbol: Symbol): Found[] {
  const { checker, reader, symbols } = context;
  const { name } = symbol;
  // The checker cannot be asked for a symbol key by name.
  if (isSymbolKey(symbol)) return symbols.declarationsOf(symbol).flatMap(tagsOn);
  const declared = nearestTags(context, owner, name);
  const isUnlinked = (part: Type): boolean => checker.getPropertyOfType(part, name)?.declarations.length === 0;
  if (!leaf || (declared.length > 0 && !(owner.isIntersectionType() && owner.getTypes().some(isUnlinked))))
    return declared;
  const tagsIn = (source: ts.Node): Found[] => nearestTags(context, checker.getTypeAtLocation(source), name);
  return [...declared, ...throughMappedTypes(reader, leaf, name, tagsIn)];
}

/** A field that is declared again without a tag, to narrow it, keeps the tags of those that it overrides. */
function nearestTags(context: Context, owner: Type, name: string): Found[] {
  const { checker, symbols } = context;
  const declarationsIn = (type: Type): ts.Node[] => {
    const property = checker.getPropertyOfType(type, name);
    return property ? symbols.declarationsOf(property) : [];
  };
  const seen = new Set<Type>();

  function search(type: Type, depth: number): Found[] {
    checkDepth(depth);
    if (seen.has(type)) return [];
    seen.add(type);
    const searchAll = (types: readonly Type[]): Found[] => types.flatMap((other) => search(other, depth + 1));
    const declarations = declarationsIn(type);
    if (declarations.length === 0) return [];
    if (type.isIntersectionType()) return searchAll(type.getTypes());
    // `Pick` and its kin keep the declaration of a field, but only the first of those that several bases have.
    const [source] = type.isMappedType() ? type.getAliasTypeArguments() : [];
    if (source && declarationsIn(source).includes(declarations[0]!)) return searchAll([source]);

    const target = type.isTypeReference() ? type.getTarget() : type;
    const owners = declarations.flatMap(({ parent }) =>
      ts.isInterfaceDeclaration(parent) || ts.isClassDeclaration(parent) ? checker.getTypeAtLocation(parent) : [],
    );
    const bases = target.isClassOrInterface() ? checker.getBaseTypes(target) : [];
    const isInherited = bases.length > 0 && !owners.includes(target);
    const found = isInherited ? [] : declarations.flatMap(tagsOn);
    if (found.length > 0) return found;
    // A base that passes on a type parameter shows no fields of its own, so the field's declarations have the last word.
    const inherited = searchAll(bases.length > 0 ? bases : owners);
    return inherited.length > 0 || !isInherited
      ? inherited
      : [...declarations.flatMap(tagsOn), ...searchAll(owners)].slice(0, 1);
  }

  return search(owner, 0);
}

function tagsOn(declaration: ts.Node): Found[] {
  return docTagsOf(declaration).flatMap((tag) => (DEFAULT_TAGS.includes(tag.name) ? { tag, declaration } : []));
}

/** `2024-12-15`, `16/9` or `555-0100`, which arithmetic would turn into a number. */
const JOINED_NUMBERS = /^\+?\d[\d.]*(?:[-/]\d[\d.]*)+$/;
const DATE = /^\d{4}-\d\d-\d\d$/;

/** Text that spells one of the field's strings without quotes means that string, unless it also means another value. */
function readTag(context: Context, { tag: { place, text }, declaration }: Found, space: Space): Default {
  const written = withoutMarkup(text);
  const word = (): Space | undefined => {
    const member = space.members.find((other) => other.kind === "literal" && other.value === written.trim());
    return member && written.trim() !== "" ? spaceOf(member) : undefined;
  };
  try {
    const value = parseConstant(written, constantsAt(context, declaration));
    const asText = spaceOf(literal(written.trim()));
    const mayBeText = DATE.test(written.trim()) || (JOINED_NUMBERS.test(written.trim()) && fits(asText, space));
    if (mayBeText && fits(value, space)) {
      const help = "put it in quotes for the text, or put spaces around the operators for the number";
      return { place, text, fault: `it may mean ${asText.spelling} or ${value.spelling}`, help };
    }
    const other = word();
    if (!other || !fits(value, space)) return { place, text, value: other ?? value };
    // A keyword or a number means itself.
    const isName = /^(?!(?:true|false|null|undefined)$)[A-Za-z_$]/.test(written.trim());
    if (!isName || areEqual(value, other)) return { place, text, value };
    return { place, text, fault: `it may mean ${other.spelling} or ${value.spelling}` };
  } catch (error) {
    if (!(error instanceof NotConstant)) throw error;
    const value = word();
    return value ? { place, text, value } : { place, text, fault: error.message, help: error.help };
  }
}

/** A paragraph after the value is commentary. Words right after it may qualify it, so they are left for the parser to refuse. */
function withoutMarkup(text: string): string {
  const fenced = /^```\w*\s([^]*?)```/.exec(text);
  if (fenced) return fenced[1]!;
  const [paragraph = ""] = text.split(/\n\s*\n/);
  const marked = /^(?:(`+)([^]*)\1|\{@link(?:code)?\s+([^\s|}]+)[^}]*\})\.?$/.exec(paragraph.trim());
  return marked?.[2] ?? marked?.[3] ?? paragraph;
}
