import { styleText } from "node:util";
import { EXIT } from "./exit-code.ts";

export type Paint = (style: "red" | "yellow" | "green" | "bold", text: string) => string;

/** Whether a person is watching, on a screen that can be redrawn. */
export function isInteractive(stream: NodeJS.WriteStream): boolean {
  return Boolean(stream.isTTY) && process.env.TERM !== "dumb";
}

/** As in Node itself, `FORCE_COLOR` wins over `NO_COLOR`. */
export function wantsColor(stream: NodeJS.WriteStream): boolean {
  const { FORCE_COLOR, NO_COLOR } = process.env;
  if (FORCE_COLOR) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  return !NO_COLOR && isInteractive(stream);
}

export function painterFor(stream: NodeJS.WriteStream): Paint {
  return wantsColor(stream) ? (style, text) => styleText(style, text, { validateStream: false }) : (_, text) => text;
}

/** A reader that leaves early, as `head` does, is no failure: the exit status is still the verdict. */
export function handleOutputErrors(): void {
  // There is nowhere left to report that messages cannot be written.
  process.stderr.on("error", () => {});
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") {
      process.stderr.write(`error: cannot write the output: ${error.message}\n`);
      process.exit(EXIT.failed);
    }
    // The verdict is recorded a few promise steps after the write.
    setImmediate(() => process.exit());
  });
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}
