// For all of the project's JavaScript and TypeScript: scripts/lint runs it from the project's root.
import javascript from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

export default typescript.config(javascript.configs.recommended, typescript.configs.strict, {
  languageOptions: { globals: { ...globals.node, ...globals.browser } },
});
