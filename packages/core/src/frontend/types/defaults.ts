// Parses a `@default` tag into a constant. Nothing is ever evaluated.
import * as ts from "typescript/ast";
import { type Symbol, SymbolFlags } from "typescript/sync";
import { MAX_DEPTH } from "../../limits.ts";
import { literal, object, spaceOf, tuple } from "../../spaces/build.ts";
import type { Default, Literal, Space } from "../../spaces/space.ts";
import { DEFAULT_TAGS, docTagsOf } from "../doc-tags.ts";
import type { Context } from "./context.ts";
import { lowerVariant } from "./variants.ts";

const { SyntaxKind } = ts;

const NAMED_CONSTANTS = new Map<string, Literal>([
  ["true", true],
  ["false", false],
  ["null", null],
  ["undefined", undefined],
  ["Infinity", Infinity],
  ["NaN", NaN],
]);

class NotConstant extends Error {}

export function defaultOf(
  context: Context,
  declarations: readonly ts.Node[],
  inherited: () => readonly ts.Node[],
): Default | undefined {
  const find = (nodes: readonly ts.Node[]) =>
    nodes.flatMap((node) =>
      docTagsOf(node)
        .filter(({ name }) => DEFAULT_TAGS.includes(name))
        .map((tag) => ({ node, tag })),
    )[0];
  const found = find(declarations) ?? find(inherited());
  if (!found) return undefined;
  const { place, text } = found.tag;
  try {
    return { place, text, value: new ConstantParser(context, found.node, withoutMarkup(text)).parse() };
  } catch (error) {
    if (error instanceof NotConstant) return { place, text, fault: error.message };
    throw error;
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

class ConstantParser {
  readonly #context: Context;
  readonly #declaration: ts.Node;
  readonly #scanner: ts.Scanner;
  #token: ts.SyntaxKind;

  constructor(context: Context, declaration: ts.Node, text: string) {
    this.#context = context;
    this.#declaration = declaration;
    this.#scanner = ts.createScanner(true, ts.LanguageVariant.Standard, text);
    this.#token = this.#scanner.scan();
  }

  parse(): Space {
    if (this.#token === SyntaxKind.EndOfFile) throw new NotConstant("it gives no value");
    const value = this.#value(0);
    this.#skip(SyntaxKind.SemicolonToken);
    this.#expect(SyntaxKind.EndOfFile);
    return value;
  }

  #value(depth: number): Space {
    if (depth > MAX_DEPTH) throw new NotConstant(`it is nested more than ${MAX_DEPTH} levels deep`);
    if (this.#skip(SyntaxKind.OpenBracketToken))
      return spaceOf(tuple(this.#list(SyntaxKind.CloseBracketToken, () => this.#value(depth + 1))));
    if (this.#skip(SyntaxKind.OpenBraceToken)) {
      const entry = (): [string, Space] => {
        const key = this.#isName() ? this.#name() : String(this.#literal());
        this.#expect(SyntaxKind.ColonToken);
        return [key, this.#value(depth + 1)];
      };
      return spaceOf(object(this.#list(SyntaxKind.CloseBraceToken, entry)));
    }
    const isNegative = this.#skip(SyntaxKind.MinusToken);
    const isSigned = isNegative || this.#skip(SyntaxKind.PlusToken);
    if (this.#isName() && !NAMED_CONSTANTS.has(this.#scanner.getTokenText()) && !isSigned) return this.#enumMember();
    const value = this.#isName() ? NAMED_CONSTANTS.get(this.#name()) : this.#literal();
    if (!isSigned) return spaceOf(literal(value));
    if (typeof value !== "number" && typeof value !== "bigint") throw new NotConstant("only a number can have a sign");
    return spaceOf(literal(isNegative ? -value : value));
  }

  #list<T>(closing: ts.SyntaxKind, item: () => T): T[] {
    const items: T[] = [];
    while (!this.#skip(closing)) {
      items.push(item());
      if (this.#token !== closing) this.#expect(SyntaxKind.CommaToken);
    }
    return items;
  }

  #literal(): Literal {
    const digits = this.#scanner.getTokenText().replaceAll("_", "");
    let value: Literal;
    if (this.#token === SyntaxKind.NumericLiteral && !/^0\d/.test(digits) && !Number.isNaN(Number(digits)))
      value = Number(digits);
    else if (this.#token === SyntaxKind.BigIntLiteral && /^(?:\d+|0x[\da-f]+|0b[01]+|0o[0-7]+)n$/i.test(digits))
      value = BigInt(digits.slice(0, -1));
    else if (this.#token === SyntaxKind.StringLiteral || this.#token === SyntaxKind.NoSubstitutionTemplateLiteral) {
      if (this.#scanner.isUnterminated()) throw new NotConstant("a string is not closed");
      value = this.#scanner.getTokenValue();
    } else this.#unexpected();
    this.#token = this.#scanner.scan();
    return value;
  }

  /** Names are looked up where the tag was written, since the user's file need not import them. */
  #enumMember(): Space {
    const { checker, symbols } = this.#context;
    const path = [this.#name()];
    for (;;) {
      if (this.#skip(SyntaxKind.DotToken)) path.push(this.#name());
      else if (this.#skip(SyntaxKind.OpenBracketToken)) {
        path.push(String(this.#literal()));
        this.#expect(SyntaxKind.CloseBracketToken);
      } else break;
    }
    let symbol: Symbol | undefined = checker.resolveName(
      path[0]!,
      SymbolFlags.Namespace | SymbolFlags.Alias,
      this.#declaration,
    );
    for (const name of path.slice(1)) {
      const owner = symbol && symbols.targetOf(symbol);
      symbol = owner && owner.flags & SymbolFlags.Namespace ? checker.getMemberInModuleExports(owner, name) : undefined;
    }
    const variant =
      symbol && symbol.flags & SymbolFlags.EnumMember
        ? lowerVariant(this.#context, checker.getTypeOfSymbol(symbol))
        : undefined;
    if (variant?.kind !== "literal")
      throw new NotConstant(`\`${path.join(".")}\` is neither a literal nor a constant enum member in scope there`);
    return spaceOf(variant);
  }

  #isName(): boolean {
    return this.#token === SyntaxKind.Identifier || ts.isKeywordKind(this.#token);
  }

  #name(): string {
    if (!this.#isName()) this.#unexpected();
    const name = this.#scanner.getTokenValue();
    this.#token = this.#scanner.scan();
    return name;
  }

  #skip(kind: ts.SyntaxKind): boolean {
    if (this.#token !== kind) return false;
    this.#token = this.#scanner.scan();
    return true;
  }

  #expect(kind: ts.SyntaxKind): void {
    if (!this.#skip(kind)) this.#unexpected();
  }

  #unexpected(): never {
    throw new NotConstant(
      this.#token === SyntaxKind.EndOfFile
        ? "it ends too early"
        : `\`${this.#scanner.getTokenText()}\` cannot stand there in a constant`,
    );
  }
}
