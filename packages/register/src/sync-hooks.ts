import type { LoadFnOutput, LoadHookContext, ResolveFnOutput, ResolveHookContext } from "node:module";
import { asTypeScript, finishLoad, sourceFileOf } from "./import.ts";
import { redirect } from "./resolve.ts";

type Hook<Context, Output> = (
  name: string,
  context: Context,
  next: (name: string, context: Context) => Output,
) => Output;

export const syncHooks: {
  resolve: Hook<ResolveHookContext, ResolveFnOutput>;
  load: Hook<LoadHookContext, LoadFnOutput>;
} = {
  resolve(specifier, context, nextResolve) {
    const { parentURL } = context;
    try {
      return nextResolve(specifier, context);
    } catch (error) {
      return nextResolve(redirect(specifier, parentURL, error), context);
    }
  },
  load(url, context, nextLoad) {
    // These hooks also see `require`, which has ours already.
    const file = [...context.conditions].includes("require") ? undefined : sourceFileOf(url);
    return file ? finishLoad(file, nextLoad(url, asTypeScript(context))) : nextLoad(url, context);
  },
};
