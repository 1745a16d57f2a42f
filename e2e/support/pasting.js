/** Resolves to whether the list took the paste over. Firefox empties the `clipboardData` of a scripted event. */
export async function paste(field, text, html = "") {
  await field.focus()
  return field.evaluate(
    (element, contents) => {
      const event = new Event("paste", { bubbles: true, cancelable: true })
      return !element.dispatchEvent(Object.assign(event, { clipboardData: { getData: (type) => contents[type] } }))
    },
    { "text/plain": text, "text/html": html },
  )
}

/** Gives the field's list the paste action, pastes, and resolves to what `after-paste` says went wrong. */
export async function pasteAndReport(field, text) {
  await field.evaluate((element) => {
    const list = element.closest("[data-controller~=nested-form]")
    list.dataset.action = "paste->nested-form#paste"
    list.addEventListener("nested-form:after-paste", ({ detail: { problems, skippedColumns } }) => {
      window.pasteReport = { problems: problems.map(({ name, message }) => `${name}: ${message}`), skippedColumns }
    })
    window.pasteReport = undefined
  })
  await paste(field, text)
  return field.page().evaluate(() => window.pasteReport)
}
