import everycase from "everycase/vite";
import { defineConfig } from "vite";

export default defineConfig({ plugins: [everycase()] });
