import { expect } from "@playwright/test"

/** Navigates from inside the page, as a person does, and waits until another document has been shown. */
async function arrive(form, navigate) {
  await form.run(() => void (window.isLeft = true))
  await form.run(navigate)
  const hasArrived = () => form.run(() => !window.isLeft && document.readyState === "complete").catch(() => false)
  await expect.poll(hasArrived, { intervals: [50] }).toBe(true)
  await form.settle()
}

export const reload = (form) => arrive(form, () => void setTimeout(() => location.reload()))

/** An `unload` listener keeps the page out of Firefox's back-forward cache. Playwright turns Chromium's off. */
export async function leaveAndGoBack(form) {
  await form.run(() => addEventListener("unload", () => {}))
  await form.serve("Elsewhere", {}, "-elsewhere")
  await form.page.goto(`${form.address}-elsewhere`)
  await arrive(form, () => void setTimeout(() => history.back()))
}
