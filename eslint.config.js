import js from "@eslint/js"
import { defineConfig } from "eslint/config"
import globals from "globals"
import tseslint from "typescript-eslint"

const LAYERS = ["operations", "presenters", "list", "backends", "adapters", "naming", "fields", "page"]

// A layer may import only from those after it.
const oneWayImports = LAYERS.map((layer, index) => ({
  files: [`src/${layer}/**`],
  rules: {
    "no-restricted-imports": [
      "error",
      { patterns: ["../nested_form_controller.js", ...LAYERS.slice(0, index).map((above) => `../${above}/*`)] },
    ],
  },
}))

export default defineConfig(
  { ignores: ["dist", "test-results"] },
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
    },
  },
  oneWayImports,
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
