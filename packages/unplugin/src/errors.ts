/** An error whose message says it all, so that no host prints a stack trace for it. */
export function plainError(message: string): Error {
  return Object.assign(new Error(message), { stack: "", hideStack: true });
}
