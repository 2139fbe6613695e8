// pnpm example:search
import coscope from "@coscope/unplugin/vite";
import { defineConfig } from "vite";
import { createApi } from "./api.js";

export default defineConfig({
  server: { host: "127.0.0.1" },
  plugins: [
    coscope(),
    { name: "api", configureServer: (server) => void server.middlewares.use("/api", createApi()) },
  ],
});
