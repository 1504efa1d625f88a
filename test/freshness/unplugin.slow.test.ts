import { describeFreshness } from "./table.ts";

const HOSTS = ["Vite 8 dev server", "Rollup 4 watch", "esbuild watch", "webpack watch", "Rspack watch"];

describeFreshness(HOSTS.map((name) => ({ name: `unplugin in ${name}`, watches: true })));
