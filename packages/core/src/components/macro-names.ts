const IMPORT = /\bimport\s*(?:\{([^}]*)\}|\*\s*as\s+([\w$]+))\s*from\s*["']everycase["']/g;

/** The source of a RegExp for the names by which `code` can call macros. It goes by the text, so it may match too much. */
export function macroNamePattern(code: string): string | undefined {
  const names = [...code.matchAll(IMPORT)].flatMap(([, list, namespace]) =>
    list === undefined ? [`${namespace}\\.\\w+`] : (list.match(/[\w$]+(?=\s*(?:,|$))/g) ?? []),
  );
  return names.length === 0 ? undefined : `(?<![\\w$.])(?:${names.join("|").replaceAll("$", () => "\\$")})`;
}

/** The exported names that `code` imports, or `*`. It goes by the text too. */
export function importedMacros(code: string): string[] {
  return [...code.matchAll(IMPORT)].flatMap(
    ([, list]) => list?.match(/(?<=(?:^|,)\s*)(?!type\b)[\w$]+/g) ?? (list === undefined ? "*" : []),
  );
}
