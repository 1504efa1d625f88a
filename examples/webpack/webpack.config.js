import everycase from "everycase/webpack";

export default {
  mode: "production",
  target: "node",
  entry: "./src/main.ts",
  output: { filename: "main.cjs", chunkFormat: "commonjs", module: false },
  resolve: { extensions: [".ts", ".js"] },
  module: { rules: [{ test: /\.ts$/, loader: "swc-loader" }] },
  plugins: [everycase()],
};
