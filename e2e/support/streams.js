import { expect } from "./form_page.js"

/** Has Turbo render one stream message, and waits for what follows from it. */
export async function stream(form, attributes, html = "") {
  await form.run(
    (message) => Turbo.renderStreamMessage(message),
    `<turbo-stream ${attributes}><template>${html}</template></turbo-stream>`,
  )
  await expect(form.page.locator("turbo-stream")).toHaveCount(0)
  await form.settle()
}
