import fs from "node:fs/promises";
import { transformFile } from "everycase/swc";

await fs.mkdir("dist", { recursive: true });
for (const name of await fs.readdir("src")) {
  const { code } = await transformFile(`src/${name}`, { sourceFileName: `../src/${name}` });
  await fs.writeFile(`dist/${name.replace(/\.ts$/, ".js")}`, code);
}
