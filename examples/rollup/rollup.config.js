import { nodeResolve } from "@rollup/plugin-node-resolve";
import swc from "@rollup/plugin-swc";
import everycase from "everycase/rollup";

export default {
  input: "src/main.ts",
  output: { dir: "dist" },
  plugins: [everycase(), nodeResolve({ extensions: [".ts", ".js"] }), swc()],
};
