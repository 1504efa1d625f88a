export interface HostSetup {
  /** The folder that paths in the options are relative to. The working folder by default. */
  readonly root?: string | undefined;
  /** The host calls `refresh` before each build or after each change. Otherwise the session looks at the disk by itself. */
  readonly manualRefresh?: boolean | undefined;
  /** The session serves one run: it watches nothing, and cannot be refreshed. */
  readonly isSingleRun?: boolean | undefined;
  /** @deprecated Pass `root` and `isSingleRun`. */
  readonly headStart?: Pick<HostSetup, "root" | "isSingleRun"> | undefined;
}

export interface Request {
  /** Absolute, or relative to the root, without a query. It need not exist if `text` is given. */
  readonly file: string;
  /** The host's text, which wins over the disk's. */
  readonly text?: string | undefined;
  /** `false` saves the work of finding dependencies, for a host that neither watches nor caches. */
  readonly dependencies?: boolean | undefined;
  /** `false` saves the work of writing the fixes for `missing-case`. */
  readonly caseFixes?: boolean | undefined;
  /** The text is a script inside a component, where the expansion must not add an `export`. */
  readonly embedded?: boolean | undefined;
}
