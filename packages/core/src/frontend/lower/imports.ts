// Finds the uses of macros by their bindings. A use that is not known to be a call or a type is an error.
import * as ts from "typescript/ast";
import type { Finding } from "../../diagnostics/diagnostic.ts";
import { didYouMean } from "../../diagnostics/wording.ts";
import { contains } from "../../files/source.ts";
import { firstLeftover } from "../../rewrite/leftovers.ts";
import type { Rewrite } from "../../rewrite/rewrite.ts";
import { MACRO_IMPORT } from "../../settings/filter.ts";
import type { Context } from "../types/context.ts";
import { isInType, isMereName } from "../syntax/names.ts";
import { findByText, hasModifier, keyOf, outermost, spanOf } from "../syntax/nodes.ts";
import { type Binding, removeImports } from "./import-removal.ts";

const MACRO_NAMES = [
  "every",
  "when",
  "firstOf",
  "exhaustiveList",
  "exhaustive_list",
  "variantCount",
  "isVariant",
  "exhaustiveReturn",
  "exhaustiveValue",
  "mapping",
  "ensureMapping",
  "ensureReached",
  "withDefaults",
  "update",
] as const;
const TYPE_NAMES = ["Between", "AtLeast", "Above", "Below", "AtMost", "Mapping", "OutputOptions", "PatternArm"];

export type MacroName = (typeof MACRO_NAMES)[number];

export interface MacroUses {
  /** In source order. */
  readonly calls: ReadonlyMap<ts.CallExpression, MacroName>;
  readonly findings: readonly Finding[];
  /** How the file spells a macro, if it imports it. */
  spell(macro: MacroName): string | undefined;
  importRewrites(embedded: boolean): Rewrite[];
  /** The last guard: a finding if the rewrites of the whole file would leave a macro in it. */
  findLeftover(rewrites: readonly Rewrite[]): Finding[];
}

const IMPORT_HELP = 'import it straight from "everycase" in each file that uses it, and call it there';

export function findMacroUses(context: Context): MacroUses {
  const { file, symbols } = context;
  const findings: Finding[] = [];
  const refuse = (node: ts.Node, message: string, help: string): void =>
    void findings.push({ code: "invalid-macro", span: spanOf(node), message, help });
  const statements: ts.Node[] = [];
  const bindings: Binding[] = [];

  for (const specifier of findByText(file, new RegExp(MACRO_IMPORT, "g"), ts.isStringLiteralLikeNode)) {
    const { parent } = specifier;
    if (specifier.text !== "everycase") continue;
    const statement = ts.isExternalModuleReference(parent) ? parent.parent : parent;
    if (ts.isImportDeclaration(statement) || ts.isImportEqualsDeclaration(statement)) {
      if (!ts.isSourceFile(statement.parent) || file.isDeclarationFile) continue;
      if (hasModifier(statement, ts.SyntaxKind.ExportKeyword))
        refuse(statement, "macros cannot be exported again", IMPORT_HELP);
      statements.push(statement);
      bindings.push(...bindingsOf(statement));
    } else if (reexportsMacros(parent)) refuse(parent, "macros cannot be exported again", IMPORT_HELP);
    else if (ts.isCallExpression(parent) && /^(?:import|require)$/.test(parent.expression.getText())) {
      refuse(parent, "macros cannot be loaded at run time", `use an \`import\` statement: ${IMPORT_HELP}`);
    }
  }

  // A name that is imported twice is bound to the first import.
  const byName = new Map(bindings.toReversed().map((binding) => [binding.local.text, binding]));
  // A name may also be spelled with escapes.
  const pattern = new RegExp(
    `(?<![\\w$])(?:${[...byName.keys()].map((name) => name.replaceAll("$", "\\$")).join("|")})(?![\\w$])|\\\\u`,
    "g",
  );
  const names =
    byName.size === 0
      ? []
      : findByText(file, pattern, ts.isIdentifier).filter((name) => byName.has(name.text) && !isMereName(name));
  const typeNames = names.flatMap(({ parent }) =>
    ts.isCallExpression(parent) ? [...(parent.typeArguments ?? [])].filter((type) => ts.isTypeReferenceNode(type)) : [],
  );
  symbols.preload([...bindings.map(({ local }) => local), ...names, ...typeNames.map(({ typeName }) => typeName)]);

  const calls = new Map<ts.CallExpression, MacroName>();
  for (const name of names) {
    const binding = byName.get(name.text)!;
    const symbol = symbols.bindingOf(name);
    // A name that the checker cannot place, as inside `with`, is taken for the import.
    const isShadowed = symbol?.declarations.length && symbol !== symbols.bindingOf(binding.local);
    if (isShadowed && !ts.isExportSpecifier(name.parent)) continue;
    if (isInType(name) || TYPE_NAMES.includes(binding.imported ?? "")) {
      const isDropped = [...calls.keys()].some(
        ({ typeArguments }) =>
          typeArguments && contains({ start: typeArguments.pos, end: typeArguments.end }, spanOf(name)),
      );
      binding.isUsedAsType ||= !isDropped;
      continue;
    }
    const isMember =
      binding.imported === undefined && ts.isAccessExpression(name.parent) && name.parent.expression === name;
    const callee = isMember ? name.parent : name;
    const macro = isMember ? memberName(name.parent) : binding.imported;
    const call = outermost(callee).parent;
    if (macro === undefined)
      refuse(
        name,
        `\`${name.text}\` holds macros, so it cannot be used as a value`,
        `call its members directly, as in \`${name.text}.every<State>({ ... })\``,
      );
    else if (!isMacroName(macro))
      refuse(
        callee,
        `"everycase" has no macro named \`${macro}\``,
        didYouMean(macro, MACRO_NAMES) ?? `its macros are ${MACRO_NAMES.join(", ")}`,
      );
    else if (ts.isCallExpression(call) && call.expression === outermost(callee)) calls.set(call, macro);
    else
      refuse(
        callee,
        `\`${macro}\` is a macro, so it cannot be used as a value`,
        ts.isExportSpecifier(call)
          ? IMPORT_HELP
          : "it does not exist at run time: call it directly, or wrap the call in a function",
      );
  }

  return {
    calls,
    findings,
    spell(macro) {
      const binding =
        bindings.find(({ imported }) => imported === macro) ?? bindings.find(({ imported }) => imported === undefined);
      return binding && (binding.imported ? binding.local.text : `${binding.local.text}.${macro}`);
    },
    importRewrites: (embedded) => removeImports(file, statements, bindings, embedded),
    findLeftover(rewrites) {
      const callees = [...calls.keys()].map(({ expression }) => spanOf(expression));
      const span = firstLeftover(callees, rewrites);
      const help = "call it in a statement of its own, and use the result here";
      return span ? [{ code: "invalid-macro", span, message: "a macro cannot be expanded at this place", help }] : [];
    },
  };
}

function isMacroName(name: string): name is MacroName {
  return MACRO_NAMES.some((macro) => macro === name);
}

function bindingsOf(statement: ts.ImportDeclaration | ts.ImportEqualsDeclaration): Binding[] {
  const binding = (local: ts.Identifier, imported?: string): Binding => ({
    statement,
    local,
    imported,
    isUsedAsType: false,
  });
  if (ts.isImportEqualsDeclaration(statement)) return [binding(statement.name)];
  const { name, namedBindings } = statement.importClause ?? {};
  const named = !namedBindings
    ? []
    : ts.isNamespaceImport(namedBindings)
      ? [binding(namedBindings.name)]
      : namedBindings.elements.map((element) => binding(element.name, (element.propertyName ?? element.name).text));
  return name ? [binding(name, "default"), ...named] : named;
}

function reexportsMacros(node: ts.Node): boolean {
  if (!ts.isExportDeclaration(node) || node.isTypeOnly || node.getSourceFile().isDeclarationFile) return false;
  const { exportClause } = node;
  return (
    !exportClause ||
    !ts.isNamedExports(exportClause) ||
    exportClause.elements.some(
      ({ isTypeOnly, propertyName, name }) => !isTypeOnly && isMacroName((propertyName ?? name).text),
    )
  );
}

function memberName(access: ts.Node): string | undefined {
  if (ts.isPropertyAccessExpression(access)) return access.name.text;
  const { argumentExpression } = access as ts.ElementAccessExpression;
  return ts.isStringLiteralLikeNode(argumentExpression) ? keyOf(argumentExpression) : undefined;
}
