import js from "@eslint/js"
import { defineConfig } from "eslint/config"
import globals from "globals"
import tseslint from "typescript-eslint"

const MODULE_LEVEL = ":matches(Program, ExportNamedDeclaration) > VariableDeclaration"

export default defineConfig(
  { ignores: ["dist", "test-results", "tmp", "rails/app/assets", "rails/npm"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }] },
  },
  {
    files: ["src/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      // Interface merging is how the DOM's event maps, and the properties that Stimulus defines, get their types.
      "@typescript-eslint/no-empty-object-type": ["error", { allowInterfaces: "with-single-extends" }],
      "@typescript-eslint/no-unsafe-declaration-merging": "off",
      "no-restricted-syntax": [
        "error",
        {
          selector: `${MODULE_LEVEL}[kind!=const], ${MODULE_LEVEL} > * > NewExpression[callee.name=/^(Weak)?(Map|Set)$/]`,
          message: "Keep mutable state in the object that owns it, or in `page.shared`.",
        },
      ],
    },
  },
  {
    // What the test pages put on `window`.
    files: ["e2e/**"],
    languageOptions: {
      globals: Object.fromEntries(
        ["Stimulus", "Controller", "NestedFormController", "Turbo", "controllerOf", "events", "errors", "warnings"].map(
          (name) => [name, "readonly"],
        ),
      ),
    },
    rules: { "no-redeclare": "off" },
  },
)
