import { resolve } from "node:path"
import ts from "typescript"
import { expect, test } from "vitest"
import { recipe } from "../e2e/support/listings.js"

// It stands in the package, so it can import the package by its name.
const PATH = resolve("presets_controller.ts")

function problemsIn(code) {
  const options = { strict: true, module: ts.ModuleKind.Preserve, types: [] }
  const host = ts.createCompilerHost(options)
  const { readFile } = host
  host.readFile = (path) => (path === PATH ? code : readFile(path))
  const problems = ts.getPreEmitDiagnostics(ts.createProgram([PATH], options, host))
  return problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))
}

test("the TypeScript recipe type-checks under strict, and a slip in it does not", { timeout: 60_000 }, () => {
  const [code] = recipe("TypeScript", "ts")
  expect(problemsIn(code)).toEqual([])
  expect(problemsIn(code.replace("{ data: { name } }", "{ name }"))).toEqual([
    expect.stringContaining("AddItemOptions"),
  ])
})
