// The built-ins that expansions need, reached through literals. Any name, `globalThis` too, may be taken by the user.

export const OBJECT = "({}).constructor";
export const ARRAY = "[].constructor";
export const STRING = '"".constructor';
/** No literal is an error, so one is provoked. */
export const TYPE_ERROR = "(() => { try { return null.error; } catch (error) { return error.constructor; } })()";
export const ERROR: string = `${OBJECT}.getPrototypeOf(${TYPE_ERROR})`;

export function throwCode(errorClass: string, message: string): string {
  return `throw new (${errorClass})(${message});`;
}
