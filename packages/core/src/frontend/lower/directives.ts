// Finds directives and their scopes, and reports those, and tags, that can have no effect.
import * as ts from "typescript/ast";
import type { Finding } from "../../diagnostics/diagnostic.ts";
import { didYouMean } from "../../diagnostics/wording.ts";
import type { Span } from "../../files/source.ts";
import { directiveCandidates, nearestTag, parseDirective } from "../../settings/directives.ts";
import type { Directive } from "../../settings/levels.ts";
import { tagsInComment } from "../doc-tags.ts";
import { commentAt } from "../syntax/comments.ts";
import { nodeAt, spanOf } from "../syntax/nodes.ts";

export function lowerDirectives(file: ts.SourceFile): { directives: Directive[]; findings: Finding[] } {
  const directives: Directive[] = [];
  const findings: Finding[] = [];
  const comments = new Map(
    directiveCandidates(file.text)
      .flatMap((offset) => commentAt(file, offset) ?? [])
      .map((comment) => [comment.start, comment]),
  );
  for (const comment of comments.values()) {
    findings.push(...tagFaults(file, comment));
    const parsed = parseDirective(file.text.slice(comment.start, comment.end));
    if (!parsed) continue;
    const scope = parsed.isForFile ? undefined : scopeBelow(file, comment);
    if (parsed.fault) findings.push(invalid(comment, parsed.fault.problem, parsed.fault.help));
    if (parsed.isForFile || scope) directives.push(...parsed.settings.map((setting) => ({ ...setting, scope })));
    else if (!parsed.fault) {
      findings.push(
        invalid(
          comment,
          "this directive stands above no statement or declaration",
          "put it on its own line above the one that it is for, or use `everycase-file`",
        ),
      );
    }
  }
  return { directives, findings };
}

function invalid(span: Span, message: string, help: string): Finding {
  return { code: "invalid-directive", span, message, help };
}

/** The nodes that start right after a comment, outermost first. */
function nodesAfter(file: ts.SourceFile, comment: Span): ts.Node[] {
  const start = ts.skipTrivia(file.text, comment.end);
  const nodes: ts.Node[] = [];
  for (let node = nodeAt(file, start); !ts.isSourceFile(node) && node.getStart() === start; node = node.parent)
    nodes.unshift(node);
  return nodes;
}

function scopeBelow(file: ts.SourceFile, comment: Span): Span | undefined {
  const { text } = file;
  const before = text.slice(text.lastIndexOf("\n", comment.start) + 1, comment.start);
  const trailsCode = /[^\s{([]\s*$/.test(before) && /^[ \t]*\r?\n/.test(text.slice(comment.end, comment.end + 200));
  const [node] = nodesAfter(file, comment);
  const isItem = (candidate: ts.Node): boolean =>
    ts.isStatement(candidate) ||
    ts.isClassElement(candidate) ||
    ts.isObjectLiteralElement(candidate) ||
    ts.isCaseOrDefaultClause(candidate) ||
    ts.isVariableDeclaration(candidate) ||
    ts.isParameterDeclaration(candidate) ||
    ts.isCallExpression(candidate);
  if (trailsCode || !node || !isItem(node)) return undefined;
  // Findings about a `default` are reported at the subject of its `switch`.
  return spanOf(ts.isDefaultClause(node) ? (node.parent.parent as ts.SwitchStatement).expression : node);
}

function tagFaults(file: ts.SourceFile, comment: Span): Finding[] {
  const isDoc = file.text.startsWith("/**", comment.start);
  return tagsInComment(file, comment).flatMap(({ name, text, place }) => {
    const tag = nearestTag(name);
    // In a sentence, it is talk about a tag.
    const startsLine = /(?:^|\n|\/[/*])[\s*]*(?:@[\w-]+\s+)*$/.test(file.text.slice(comment.start, place.start));
    if (!tag || !startsLine) return [];
    const span = { start: place.start, end: place.end };
    if (name !== tag) return [invalid(span, `\`@${name}\` is not a tag`, `did you mean \`@${tag}\`?`)];
    if (!isDoc) return [invalid(span, `\`@${tag}\` counts only in a doc comment`, `write \`/** @${tag} */\``)];
    if (!ownerOf(file, comment))
      return [
        invalid(span, `\`@${tag}\` has no effect here`, "put it on a type alias, an enum, an interface or a class"),
      ];
    const [word = ""] = text.split(/\s/);
    const suggestion =
      tag === "nonExhaustive" && word !== "defaults" && word === text ? didYouMean(word, ["defaults"]) : undefined;
    return suggestion ? [invalid(span, `\`@nonExhaustive ${word}\` promises nothing`, suggestion)] : [];
  });
}

function ownerOf(file: ts.SourceFile, comment: Span): ts.Node | undefined {
  const bar = ts.skipTrivia(file.text, comment.end);
  const nodes = nodesAfter(file, file.text[bar] === "|" ? { start: bar, end: bar + 1 } : comment);
  return nodes.find(
    (node) =>
      ts.isTypeAliasDeclaration(node) ||
      ts.isEnumDeclaration(node) ||
      ts.isInterfaceDeclaration(node) ||
      ts.isClassLikeDeclaration(node) ||
      (ts.isTypeLiteralNode(node) && ts.isUnionTypeNode(node.parent)),
  );
}
