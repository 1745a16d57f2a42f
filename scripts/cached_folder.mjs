import { createHash } from "node:crypto"
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync } from "node:fs"
import { join } from "node:path"

export const remove = (path) => rmSync(path, { recursive: true, force: true })

/** The names and text of the files at a path, as an input for `cachedFolder`. */
export function contents(path) {
  if (statSync(path).isFile()) return readFileSync(path, "utf8")
  return readdirSync(path)
    .sort()
    .map((name) => [name, contents(join(path, name))])
}

/** The folder in `parent` that `make` creates, made again only when the inputs change. A failure leaves none. */
export function cachedFolder(parent, name, inputs, make) {
  const digest = createHash("sha256").update(JSON.stringify(inputs)).digest("hex").slice(0, 12)
  const folder = join(parent, `${name}-${digest}`)
  if (existsSync(folder)) return folder

  mkdirSync(parent, { recursive: true })
  const draft = join(parent, `draft-${name}-${process.pid}`)
  try {
    make(draft)
    // Another process may have made it meanwhile.
    if (!existsSync(folder)) renameSync(draft, folder)
  } finally {
    remove(draft)
  }
  for (const other of readdirSync(parent)) {
    if (other.startsWith(`${name}-`) && !other.endsWith(digest)) remove(join(parent, other))
  }
  return folder
}
