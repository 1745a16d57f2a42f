import { readFileSync } from "node:fs"

/** The code in one language that a page of the docs shows between a heading and the next. */
export function listingsUnder(page, heading, language) {
  const section = readFileSync(page, "utf8")
    .split(/^##+ /m)
    .find((text) => text.startsWith(`${heading}\n`))
  if (!section) throw new Error(`${page} has no heading "${heading}".`)
  return [...section.matchAll(/^```(\w+)\n([^]*?)^```/gm)]
    .filter(([, kind]) => kind === language)
    .map(([, , code]) => code)
}

export const recipe = (heading, language) => listingsUnder("docs/recipes.md", heading, language)
