import { expect, test } from "./support/form_page.js"

const FAULTS = `console.error("logged", 1); console.warn("warned"); Promise.reject(new Error("rejected")); throw new Error("thrown")`

test("what a page logs, throws and rejects while it loads is collected, and outlasts it", async ({ form, page }) => {
  await form.open("", { head: `<script>${FAULTS}</script>` })
  await page.goto(process.env.PLAYGROUND_ORIGIN)
  expect(await form.errors()).toEqual([
    "logged 1",
    expect.stringMatching(/^uncaught: .*thrown/),
    "unhandled: Error: rejected",
  ])
  expect(await form.warnings()).toEqual(["warned"])
})

test("an error is collected from a page that has none of the tests' scripts", async ({ form, page }) => {
  await page.goto(process.env.PLAYGROUND_ORIGIN)
  await page.addScriptTag({ content: `console.error("logged")` })
  await form.expectOneError("logged")
})

test("an error that a test does not expect fails it", async ({ form }) => {
  await form.open("", { head: `<script>console.error("logged")</script>` })
  await expect(form.expectNoProblems()).rejects.toThrow("did not expect")
})
