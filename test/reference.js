import { readFileSync } from "node:fs"

/** The names in the first column of the first table under a heading of the reference. */
export function documented(heading) {
  const section = readFileSync("docs/reference.md", "utf8")
    .split(/^## /m)
    .find((text) => text.startsWith(heading))
  const [table] = /(^\|.*\n)+/m.exec(section)
  return [...table.matchAll(/^\| `([\w-]+)/gm)].map(([, name]) => name).sort()
}
