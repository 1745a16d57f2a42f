import { existsSync, readdirSync, readFileSync } from "node:fs"
import { dirname, join } from "node:path"
import ts from "typescript"
import { expect, test } from "vitest"
import { NestedFormController } from "../dist/index.js"
import { publicNames } from "../e2e/support/public_names.js"
import { CATALOGUE } from "../src/controllers/catalogue.ts"
import { listings, railsCommands } from "../scripts/listings.mjs"
import { documented } from "./reference.js"

const read = (path) => readFileSync(path, "utf8")
const pages = [
  "README.md",
  "CHANGELOG.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
]
const found = (path, pattern) => [...read(path).matchAll(pattern)].map(([, name]) => name)

/** What only the declared types can tell: the events, the messages, and which members take an event. */
function declaredNames(path) {
  const program = ts.createProgram([path], { module: ts.ModuleKind.NodeNext, strict: true, types: [] })
  const checker = program.getTypeChecker()
  const exports = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)))
  const typeOf = (name) => checker.getDeclaredTypeOfSymbol(exports.find((symbol) => symbol.name === name))
  const takesEvent = (member) => {
    const first = checker.getTypeOfSymbol(member).getCallSignatures()[0]?.parameters[0]
    return first && checker.getNonNullableType(checker.getTypeOfSymbol(first)).getProperty("preventDefault")
  }
  return {
    events: checker.getPropertiesOfType(typeOf("NestedFormDetails")).map(({ name }) => name),
    messages: typeOf("MessageName").types.map(({ value }) => value),
    actions: checker
      .getPropertiesOfType(typeOf("NestedFormController"))
      .filter(takesEvent)
      .map(({ name }) => name),
  }
}

const { values, targets, members } = publicNames(NestedFormController)
const { events, messages, actions } = declaredNames("dist/index.d.ts")

test.each(
  Object.entries({
    Values: values,
    Targets: targets,
    Actions: members.filter((name) => actions.includes(name)),
    Methods: members.filter((name) => !actions.includes(name)),
    Events: events,
    Messages: messages,
    Packs: CATALOGUE.map(({ pack }) => pack),
  }),
)("the reference has the %s of the built bundle, and no others", (heading, names) => {
  expect(names.length).toBeGreaterThan(3)
  expect(documented(heading)).toEqual(names.toSorted())
})

// The Rails app is built from the listings of the README and the guide. Those of the other pages are copies of the servers' files.
const examples = pages
  .filter((page) => !["README.md", "docs/guide.md"].includes(page))
  .flatMap((page) => listings(read(page)).map(({ path, code }) => [page, path, code]))

test("the README's example has its commands, a model, a controller and two views", () => {
  expect(railsCommands(read("README.md")).map(([name]) => name)).toEqual([
    "generate",
    "generate",
    "generate",
    "generate",
    "db:migrate",
  ])
  expect(
    listings(read("README.md"))
      .map(({ path }) => path.split("/")[1])
      .sort(),
  ).toEqual(["controllers", "models", "views", "views"])
})

test("every code block of the guide is followed, and the test server replaces no file of it or the README", () => {
  const guide = read("docs/guide.md")
  const commands = railsCommands(guide).map((words) => `bin/rails ${words.join(" ")}\n`)
  const blocks = found("docs/guide.md", /^```\w+\n([^]*?)^```/gm)
  expect(blocks).toEqual([commands.join(""), ...listings(guide).map(({ code }) => code)])
  expect(listings(read("README.md") + guide).filter(({ path }) => existsSync(`e2e/servers/rails/${path}`))).toEqual([])
})

test.each(examples)("%s shows %s as the test server runs it", (_, path, code) => {
  const file = ["rails", "django", "php", "symfony"].map((server) => `e2e/servers/${server}/${path}`).find(existsSync)
  expect(code).toBe(read(file))
})

// An excerpt is a code block under the line "In `path`:". It is some whole lines of that file, less their indentation.
const recipes = read("docs/rails_recipes.md")
const excerpts = [...recipes.matchAll(/^In `(.+?)`:\n\n```\w+\n([^]*?)```/gm)].map(([, path, code]) => [path, code])
const unindented = (code) => `\n${code.replace(/^ +/gm, "")}`

test.each(excerpts)("the Rails recipes quote %s as the test server runs it", (path, code) => {
  expect(unindented(read(`e2e/servers/rails/${path}`))).toContain(unindented(code))
})

test("every code block of the Rails recipes is a tested file, or an excerpt of one", () => {
  expect(recipes.match(/^```\w/gm)).toHaveLength(listings(recipes).length + excerpts.length)
})

test.each(pages)("the links in %s lead to files", (page) => {
  expect(found(page, /\]\((?!http|#)([^)#]+)/g).filter((path) => !existsSync(join(dirname(page), path)))).toEqual([])
})

const anchorsOf = (path) =>
  found(path, /^#+ (.*)$/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  )

test.each(pages)("the links in %s lead to headings", (page) => {
  const isBroken = (link) => {
    const [path, anchor] = link.split("#")
    return !anchorsOf(path ? join(dirname(page), path) : page).includes(anchor)
  }
  expect(found(page, /\]\((?!http)([^)#]*#[^)]+)/g).filter(isBroken)).toEqual([])
})

test("the README links every page, and names this version's tarball", () => {
  const readme = read("README.md")
  expect(pages.filter((page) => page !== "README.md" && !readme.includes(`](${page})`))).toEqual([])
  expect(readme).toContain(`nested-form-stimulus-${JSON.parse(read("package.json")).version}.tgz`)
})

/** A console message is a text of two sentences, a cause and a fix. An announcement is made by `message()`. */
function causesIn(node) {
  if (ts.isCallExpression(node) && node.expression.text === "message") return []
  const text = ts.isTemplateExpression(node)
    ? [node.head, ...node.templateSpans.map(({ literal }) => literal)].map((part) => part.text).join("…")
    : ts.isStringLiteralLike(node) && node.text
  if (text) return text.includes(". ") ? [text.split(". ")[0].replace("nested-form: ", "")] : []
  const causes = []
  ts.forEachChild(node, (child) => void causes.push(...causesIn(child)))
  return causes
}

const consoleCauses = readdirSync("src", { recursive: true })
  .filter((path) => path.endsWith(".ts"))
  .flatMap((path) => causesIn(ts.createSourceFile(path, read(`src/${path}`), ts.ScriptTarget.Latest)))

test("the troubleshooting page has the first sentence of every console message", () => {
  const quoted = found("docs/troubleshooting.md", /`([^`\n]+)`/g)
  const isQuoted = (cause) => {
    const pattern = new RegExp(`^${cause.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&").replaceAll("…", ".+")}\\.`)
    return quoted.some((text) => pattern.test(text))
  }
  expect(consoleCauses.length).toBeGreaterThan(30)
  expect(consoleCauses.filter((cause) => !isQuoted(cause))).toEqual([])
})
