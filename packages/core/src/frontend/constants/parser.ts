// Parses the text of a `@default` tag into a constant. No code is ever run.
import * as ts from "typescript/ast";
import { MAX_DEPTH } from "../../limits.ts";
import { literal, object, spaceOf, tuple } from "../../spaces/build.ts";
import { type Literal, soleLiteral, type Space } from "../../spaces/space.ts";

const { SyntaxKind } = ts;

const NAMED_CONSTANTS = new Map<string, Literal>([
  ["true", true],
  ["false", false],
  ["null", null],
  ["undefined", undefined],
  ["Infinity", Infinity],
  ["NaN", NaN],
]);

export class NotConstant extends Error {
  readonly help: string | undefined;

  constructor(message: string, help?: string) {
    super(message);
    this.help = help;
  }
}

/** Gives the value of `a.b.c`, or throws `NotConstant`. */
export type LookUp = (path: readonly string[]) => Space;

/** `^` and `|` are left out: in prose they mean a power and a choice. */
const OPERATORS = new Map<ts.SyntaxKind, { precedence: number; apply(left: number, right: number): number }>([
  [SyntaxKind.LessThanLessThanToken, { precedence: 1, apply: (left, right) => left << right }],
  [SyntaxKind.PlusToken, { precedence: 2, apply: (left, right) => left + right }],
  [SyntaxKind.MinusToken, { precedence: 2, apply: (left, right) => left - right }],
  [SyntaxKind.AsteriskToken, { precedence: 3, apply: (left, right) => left * right }],
  [SyntaxKind.SlashToken, { precedence: 3, apply: (left, right) => left / right }],
  [SyntaxKind.PercentToken, { precedence: 3, apply: (left, right) => left % right }],
  [SyntaxKind.AsteriskAsteriskToken, { precedence: 4, apply: (left, right) => left ** right }],
]);

/** JavaScript's operators take bigints too, though TypeScript has no type to say so. */
function calculate(operator: ts.SyntaxKind, left: Literal, right: Literal): Literal {
  const { apply } = OPERATORS.get(operator)!;
  if (typeof left === "number" && typeof right === "number") return apply(left, right);
  if (typeof left === "string" && typeof right === "string" && operator === SyntaxKind.PlusToken) return left + right;
  if (typeof left !== "bigint" || typeof right !== "bigint") throw new NotConstant("arithmetic needs two numbers");
  const grows = operator === SyntaxKind.AsteriskAsteriskToken || operator === SyntaxKind.LessThanLessThanToken;
  if (grows && (right < 0n || BigInt(left.toString().length) * right > 4096n))
    throw new NotConstant("it is out of range");
  if (right === 0n && (operator === SyntaxKind.SlashToken || operator === SyntaxKind.PercentToken))
    throw new NotConstant("it divides by zero");
  return (apply as unknown as (left: bigint, right: bigint) => bigint)(left, right);
}

export function parseConstant(text: string, lookUp: LookUp): Space {
  return new ConstantParser(text, lookUp).parse();
}

class ConstantParser {
  readonly #lookUp: LookUp;
  readonly #scanner: ts.Scanner;
  #token: ts.SyntaxKind;

  constructor(text: string, lookUp: LookUp) {
    this.#lookUp = lookUp;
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

  /** With the operators of this precedence and above. */
  #value(depth: number, lowest = 0): Space {
    const isSigned = this.#token === SyntaxKind.MinusToken || this.#token === SyntaxKind.PlusToken;
    let left = this.#operand(depth);
    if (isSigned && this.#token === SyntaxKind.AsteriskAsteriskToken) this.#unexpected();
    for (;;) {
      const operator = this.#token;
      const precedence = OPERATORS.get(operator)?.precedence;
      if (precedence === undefined || precedence < lowest) return left;
      this.#skip(operator);
      const right = this.#value(depth + 1, operator === SyntaxKind.AsteriskAsteriskToken ? precedence : precedence + 1);
      left = spaceOf(literal(calculate(operator, soleLiteral(left)?.value, soleLiteral(right)?.value)));
    }
  }

  #operand(depth: number): Space {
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
    if (this.#skip(SyntaxKind.OpenParenToken)) {
      const inner = this.#value(depth + 1);
      this.#expect(SyntaxKind.CloseParenToken);
      return inner;
    }
    const isNegative = this.#skip(SyntaxKind.MinusToken);
    if (!isNegative && !this.#skip(SyntaxKind.PlusToken))
      return this.#isName() ? this.#named() : spaceOf(literal(this.#literal()));
    const value = soleLiteral(this.#operand(depth + 1))?.value;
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

  #named(): Space {
    const path = [this.#name()];
    if (NAMED_CONSTANTS.has(path[0]!)) return spaceOf(literal(NAMED_CONSTANTS.get(path[0]!)));
    for (;;) {
      if (this.#skip(SyntaxKind.DotToken)) path.push(this.#name());
      else if (this.#skip(SyntaxKind.OpenBracketToken)) {
        path.push(String(this.#literal()));
        this.#expect(SyntaxKind.CloseBracketToken);
      } else break;
    }
    return this.#lookUp(path);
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
