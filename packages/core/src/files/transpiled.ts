export type ModuleFormat = "module" | "commonjs";

export interface Transpiled {
  readonly code: string;
  /** JSON. */
  readonly map: string;
}
