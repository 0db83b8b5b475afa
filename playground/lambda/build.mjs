import { build } from "esbuild";
import hairspring from "hairspring/esbuild";

await build({
  absWorkingDir: import.meta.dirname,
  entryPoints: ["src/handler.ts"],
  outfile: "dist/index.mjs",
  bundle: true,
  minify: true,
  platform: "node",
  target: "node20",
  format: "esm",
  plugins: [hairspring()],
  logLevel: "info",
});
