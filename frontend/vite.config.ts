import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { defineConfig, type Plugin } from "vite";

/** Copies files of a package into a folder of the build, as they are. */
function copied(from: string, folder: string, names: string[]): Plugin {
  return {
    name: `${folder}-assets`,
    generateBundle() {
      for (const name of names) {
        const path = createRequire(import.meta.url).resolve(`${from}/${name}`);
        this.emitFile({ type: "asset", fileName: `${folder}/${name}`, source: readFileSync(path) });
      }
    },
  };
}

export default defineConfig({
  plugins: [
    // The API's own /docs page and the exported map.html would otherwise load these from a CDN.
    copied("swagger-ui-dist", "swagger", ["swagger-ui-bundle.js", "swagger-ui.css"]),
    copied("leaflet/dist", "leaflet", ["leaflet.js", "leaflet.css"]),
  ],
  build: { outDir: "../backend/cierzo/api/static", emptyOutDir: true, chunkSizeWarningLimit: 1500 },
  server: { proxy: { "/api": process.env.CIERZO_URL ?? "http://127.0.0.1:8000" } },
});
