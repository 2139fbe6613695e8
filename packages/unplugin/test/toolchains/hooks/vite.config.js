import coscope from "@coscope/unplugin/vite";

export default { plugins: [coscope()] };
