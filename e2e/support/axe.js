import axe from "axe-core"

/** The ids of the rules that the form breaks. */
export async function violationsIn({ page }) {
  await page.addScriptTag({ content: axe.source })
  return page.evaluate(async () => (await window.axe.run("form")).violations.map(({ id }) => id))
}
