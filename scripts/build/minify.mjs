// An app's bundler minifies our files again. esbuild makes a bundle that gzips about 2% smaller from functions that stand
// together, are arrows, and are not inlined into their callers. No property is renamed.
import { writeFileSync } from "node:fs"
import { minify } from "terser"

const OPTIONS = {
  module: true,
  ecma: 2020,
  compress: { passes: 2, hoist_funs: true, reduce_funcs: false, inline: false },
}

/** Writes a module and its source map. */
export async function writeMinified(path, code, map) {
  // The first run moves the functions to the top, so none is called before its constant is set.
  const { ast } = await minify(code, { ...OPTIONS, mangle: false, format: { spidermonkey: true, code: false } })
  const isImport = ({ type }) => type === "ImportDeclaration"
  ast.body = [...ast.body.filter(isImport), ...ast.body.filter((statement) => !isImport(statement)).map(asConstant)]
  const smaller = await minify(ast, { ...OPTIONS, parse: { spidermonkey: true }, sourceMap: { content: map } })
  writeFileSync(path, smaller.code)
  writeFileSync(`${path}.map`, smaller.map)
}

function asConstant(statement) {
  const type = expressionTypeFor(statement)
  if (!type) return statement
  const declarations = [{ type: "VariableDeclarator", id: statement.id, init: { ...statement, type, id: null } }]
  return { type: "VariableDeclaration", kind: "const", declarations }
}

function expressionTypeFor({ type, id, generator, params, body }) {
  const mentions = (text) => JSON.stringify([params, body]).includes(text)
  // A static field may read its class before the constant is set.
  if (type === "ClassDeclaration") return !mentions(`"name":"${id.name}"`) && "ClassExpression"
  if (type !== "FunctionDeclaration" || generator) return false
  return !mentions("ThisExpression") && !mentions(`"name":"arguments"`) && "ArrowFunctionExpression"
}
