import fc from "fast-check";

/** Fills the holes of a template from arbitraries. */
export const code = (parts: TemplateStringsArray, ...holes: fc.Arbitrary<string>[]) =>
  fc.tuple(...holes).map((values) => String.raw({ raw: parts }, ...values));
