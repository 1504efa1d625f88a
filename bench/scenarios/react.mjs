// An app on React, MUI, TanStack Query and zod. Its types come from schemas, so its macros need the whole program.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { race, row, warm } from "../measure.mjs";
import { createProject, installed, times } from "../workbench.mjs";

const COMPONENTS = 300;
const STATUSES = '["draft", "sent", "paid", "void"]';

function componentOf(index, withMacros) {
  const hasList = index % 10 === 0;
  return `import { Button, Chip, Stack, Typography } from "@mui/material";
import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
${hasList && withMacros ? 'import { exhaustiveList } from "everycase";' : ""}
import { Invoice, type Status } from "./invoice";

export function Panel${index}() {
  const [status, setStatus] = useState<Status>("draft");
  const { data } = useQuery({ queryKey: ["invoice", ${index}], queryFn: async () => Invoice.parse({ status, total: ${index} }) });
  const choices: readonly Status[] = ${hasList ? (withMacros ? "exhaustiveList<Status>()" : STATUSES) : "[status]"};
  return (
    <Stack spacing={2}>
      <Typography>Invoice {data?.total}</Typography>
      {choices.map((choice) => <Chip key={choice} label={choice} onClick={() => setStatus(choice)} />)}
      <Button onClick={() => setStatus("paid")}>Pay</Button>
    </Stack>
  );
}
`;
}

function viteBuild(name, withMacros) {
  const files = {
    ...Object.fromEntries(times(COMPONENTS, (index) => [`src/Panel${index}.tsx`, componentOf(index, withMacros)])),
    "src/invoice.ts": `import { z } from "zod";
export const Invoice = z.object({ status: z.enum(${STATUSES}), total: z.number() });
export type Status = z.infer<typeof Invoice>["status"];
`,
    "src/main.tsx": `import { createRoot } from "react-dom/client";
${times(COMPONENTS, (index) => `import { Panel${index} } from "./Panel${index}";`).join("\n")}
createRoot(document.body).render(<>${times(COMPONENTS, (index) => `<Panel${index} />`).join("")}</>);
`,
    "vite.config.js": `${withMacros ? 'import everycase from "everycase/vite";' : ""}
      export default { plugins: [${withMacros ? "everycase()" : ""}], build: { rolldownOptions: { input: "src/main.tsx", output: { entryFileNames: "main.js" } } } };`,
  };
  const cwd = createProject(name, files, { jsx: "react-jsx", types: ["vite/client"] });
  return {
    cwd,
    args: [installed("vite/bin/vite.js"), "build"],
    verify() {
      const lists = fs.readFileSync(path.join(cwd, "dist/main.js"), "utf8").match(/.draft.,.sent.,.paid.,.void./g);
      assert.equal(lists.length, COMPONENTS / 10 + 1);
    },
  };
}

export function react(runs) {
  const ours = viteBuild("react", true);
  const [cold, again, other] = race([ours, warm(ours), viteBuild("react-by-hand", false)], runs);
  return [row("Vite, a React app with MUI and zod, cold", cold, other), row("The same, warm", again, other)];
}
