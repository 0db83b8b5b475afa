import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

export default defineConfig(
  { ignores: ["**/dist/", "**/node_modules/", "**/.tmp/"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      // The type checker knows each environment's globals; this rule does not.
      "no-undef": "off",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", varsIgnorePattern: "^_" }],
    },
  },
  {
    files: ["runtime/**/*.ts", "transformer/**/*.ts", "scripts/**/*.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  { files: ["test/**", "integration/**"], rules: { "@typescript-eslint/no-explicit-any": "off" } },
  {
    // Beans are found by scanning, so nothing names them; some cases are wrong on purpose.
    files: ["test/cases/**", "test/**/fixtures/**", "playground/**"],
    rules: {
      "@typescript-eslint/no-unused-vars": "off",
      "@typescript-eslint/no-empty-object-type": "off",
      "no-unused-private-class-members": "off",
    },
  },
);
