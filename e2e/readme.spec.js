import { once } from "node:events"
import { readFileSync } from "node:fs"
import { createServer } from "node:http"
import { text } from "node:stream/consumers"
import { expect, test } from "./support/form_page.js"

const [example, scripts] = [...readFileSync("README.md", "utf8").matchAll(/```html\n([^]*?)```/g)].map(
  ([, code]) => code,
)
const PAGE = `<!doctype html><link rel="icon" href="data:,">${scripts}${example}`

/** Serves the README's HTML from a folder in which the package is installed, and keeps what is posted. */
async function serve(posts) {
  const server = createServer(async (request, response) => {
    if (request.method === "POST") posts.push([...new URLSearchParams(await text(request))])
    const isScript = request.url.endsWith(".js")
    response.writeHead(200, { "Content-Type": isScript ? "text/javascript" : "text/html", Connection: "close" })
    response.end(isScript ? readFileSync(`.${request.url.replace("/node_modules/nested-form-stimulus", "")}`) : PAGE)
  })
  await once(server.listen(0, "127.0.0.1"), "listening")
  return server
}

test("the README's plain HTML, as written, posts the guests that are on screen", async ({ form, page }) => {
  const posts = []
  const server = await serve(posts)
  try {
    await page.goto(`http://127.0.0.1:${server.address().port}/`)
    await form.settle()
    for (const guest of ["Ada", "Bo", "Cy"]) await form.add(guest, "Add guest")
    await form.click("Remove", 1)
    expect(await form.names()).toEqual(["Ada", "Cy"])
    await Promise.all([page.waitForEvent("load"), form.click("Save")])

    const name = expect.stringMatching(/^guests\[\d+\]\[name\]$/)
    expect(posts).toEqual([
      [
        [name, "Ada"],
        [name, "Cy"],
      ],
    ])
    expect(new Map(posts[0]).size).toBe(2)
  } finally {
    server.close()
  }
})
