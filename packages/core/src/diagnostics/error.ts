import { relativePath } from "../files/paths.ts";
import type { Position } from "../files/source.ts";

export interface ErrorDetails {
  readonly file?: string | undefined;
  readonly position?: Position | undefined;
  readonly help?: string | undefined;
  readonly cause?: unknown;
}

/** A failure that the user can mend, such as a broken config. Its message is complete, so it carries no stack. */
export class EverycaseError extends Error {
  override readonly name = "EverycaseError";
  readonly #file: string | undefined;

  constructor(problem: string, { file, position, help, cause }: ErrorDetails = {}) {
    const lines = [problem];
    if (file) {
      const place = position ? `:${position.line}:${position.column}` : "";
      lines.push(`  --> ${relativePath(process.cwd(), file) || "."}${place}`);
    }
    if (help) lines.push(`  help: ${help}`);
    super(lines.join("\n"), cause === undefined ? undefined : { cause });
    this.#file = file;
    this.stack = `${this.name}: ${this.message}`;
  }

  /** The file to mend, which a host in watch mode should watch. A getter keeps it out of the printed error. */
  get file(): string | undefined {
    return this.#file;
  }
}
