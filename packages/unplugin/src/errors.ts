/** An error whose message says it all, so that no host prints a stack trace for it. */
export function plainError(message: string): Error {
  return Object.assign(new Error(message), { stack: "", hideStack: true });
}

/** For a loader's failure. Rspack 1.0 would print an empty stack in place of the message. */
export function loaderError(message: string): Error {
  return Object.assign(plainError(message), { stack: undefined });
}
