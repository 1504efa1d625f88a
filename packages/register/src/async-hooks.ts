import type { LoadHook, ResolveHook } from "node:module";
import { asTypeScript, finishLoad, sourceFileOf } from "./import.ts";
import { completed, redirect } from "./resolve.ts";

export const resolve: ResolveHook = async (specifier, context, nextResolve) => {
  const { parentURL } = context;
  try {
    return await nextResolve(completed(specifier, parentURL), context);
  } catch (error) {
    return nextResolve(redirect(specifier, parentURL, error), context);
  }
};

export const load: LoadHook = async (url, context, nextLoad) => {
  const file = sourceFileOf(url);
  return file ? finishLoad(file, await nextLoad(url, asTypeScript(context))) : nextLoad(url, context);
};
