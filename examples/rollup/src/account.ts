import { z } from "zod";

export const account = z.object({
  email: z.email(),
  plan: z.enum(["free", "team", "enterprise"]),
});

export type Account = z.infer<typeof account>;
