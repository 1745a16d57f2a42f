import { existsSync, readdirSync, readFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { expect, test } from "vitest"
import { NestedFormController } from "../src/index.ts"

const read = (path) => readFileSync(path, "utf8")
const pages = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
]
const found = (path, pattern) => [...read(path).matchAll(pattern)].map(([, name]) => name)

const PUBLIC_NAMES = {
  Values: Object.keys(NestedFormController.values).map((name) => name.replace(/[A-Z]/g, "-$&").toLowerCase()),
  Targets: NestedFormController.targets,
  Actions: found("src/nested_form_controller.ts", /^ {2}(\w+)\(event: Event\)/gm),
  Methods: found("src/nested_form_controller.ts", /^ {2}(?:get )?(\w+)\((?!event)/gm),
  Events: found("src/events.ts", /^ {2}"?((?!index|fields)[a-z-]+)"?: /gm),
  Messages: found("src/presenters/messages.ts", /^ {2}(\w+): "/gm),
}

test.each(Object.entries(PUBLIC_NAMES))("the reference has a row for each of the %s", (heading, names) => {
  const section = read("docs/reference.md")
    .split(/^## /m)
    .find((text) => text.startsWith(heading))
  const documented = [...section.matchAll(/^\| `([\w-]+)/gm)].map(([, name]) => name)
  expect(names.length).toBeGreaterThan(3)
  expect(documented).toEqual(expect.arrayContaining(names))
})

// A file's name in bold stands above its code, which is then the code that the browser tests run.
const examples = pages.flatMap((page) =>
  [...read(page).matchAll(/\*\*`(.+?)`\*\*\n\n(?:<!--.*\n)?```\w+\n([^]*?)```/g)].map(([, path, code]) => [
    page,
    path,
    code,
  ]),
)

test("the README's example has a model, a controller, views, a pin and a registration", () => {
  expect(examples.filter(([page]) => page === "README.md")).toHaveLength(6)
})

test.each(examples)("%s shows %s as the test server runs it", (_, path, code) => {
  const file = ["rails", "django", "php"].map((server) => `e2e/servers/${server}/${path}`).find(existsSync)
  expect(code).toBe(read(file))
})

test.each(pages)("the links in %s lead to files", (page) => {
  expect(found(page, /\]\((?!http|#)([^)#]+)/g).filter((path) => !existsSync(join(dirname(page), path)))).toEqual([])
})
