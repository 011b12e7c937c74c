import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { defineConfig, type Plugin } from "vite";

/** The API's own /docs page would otherwise load these from a CDN. */
const swaggerAssets: Plugin = {
  name: "swagger-assets",
  generateBundle() {
    for (const name of ["swagger-ui-bundle.js", "swagger-ui.css"]) {
      const path = createRequire(import.meta.url).resolve(`swagger-ui-dist/${name}`);
      this.emitFile({ type: "asset", fileName: `swagger/${name}`, source: readFileSync(path) });
    }
  },
};

export default defineConfig({
  plugins: [swaggerAssets],
  build: { outDir: "../backend/cierzo/api/static", emptyOutDir: true, chunkSizeWarningLimit: 1500 },
  server: { proxy: { "/api": process.env.CIERZO_URL ?? "http://127.0.0.1:8000" } },
});
