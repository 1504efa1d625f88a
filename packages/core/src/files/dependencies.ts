export interface Dependencies {
  /** Existing files whose content the result depends on, other than the file itself. */
  readonly files: readonly string[];
  /** Paths where nothing is, and where a file would change the result. */
  readonly missing: readonly string[];
  /** Folders, not recursive, where a new TypeScript file could change the result by declaring or augmenting a type. */
  readonly directories: readonly string[];
}

export const NO_DEPENDENCIES: Dependencies = { files: [], missing: [], directories: [] };
