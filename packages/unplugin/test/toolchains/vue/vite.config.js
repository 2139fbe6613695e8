import coscope from "@coscope/unplugin/vite";
import vue from "@vitejs/plugin-vue";

export default { base: "/shop/", plugins: [coscope(), vue()] };
