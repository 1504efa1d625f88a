/** Source files that a check passes over, by cause. */
export interface LeftOut {
  /** TypeScript in or below the tsconfig's folder that it does not include, declarations aside. */
  readonly outsideTsconfig: readonly string[];
  /** JavaScript, in files or components, that lies among the project's sources. */
  readonly withoutCheckJs: readonly string[];
}
