import coscope from "@coscope/unplugin/vite";
import babel from "@rolldown/plugin-babel";
import react, { reactCompilerPreset } from "@vitejs/plugin-react";

export default {
  plugins: [coscope(), react(), babel({ presets: [reactCompilerPreset()] })],
};
