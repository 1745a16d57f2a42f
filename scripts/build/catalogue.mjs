// Works out what each pack brings from the packs themselves, so that nobody keeps a second list of names by hand.
import { readFileSync, writeFileSync } from "node:fs"
import { resolve } from "node:path"
import { pathToFileURL } from "node:url"
import { buildSync } from "esbuild"
import { format, resolveConfig } from "prettier"

const PATH = "src/controllers/catalogue.ts"

/** The packs of src/packs/all.ts, as they are in the source now. */
export async function loadPacks() {
  const outfile = resolve("node_modules/.cache/packs.mjs")
  buildSync({ entryPoints: ["src/packs/all.ts"], outfile, bundle: true, format: "esm", packages: "external" })
  return Object.values(await import(pathToFileURL(outfile)))
}

export async function writeCatalogue(packs) {
  const source = `// \`npm run build\` writes this file from the packs.

import type { Offer } from "../list/features/offer.js"

export const CATALOGUE: Offer[] = ${JSON.stringify(packs.map(offerOf))}
`
  const formatted = await format(source, { ...(await resolveConfig(PATH)), filepath: PATH })
  if (formatted !== readFileSync(PATH, "utf8")) writeFileSync(PATH, formatted)
}

function offerOf({ name, features, methods = {}, isEssential }) {
  const declared = (kind) => features.flatMap((feature) => feature[kind] ?? [])
  const members = Object.entries(Object.getOwnPropertyDescriptors(methods))
  const actions = declared("actions")
  const names = {
    actions,
    methods: members.filter(([name, { value }]) => value && !actions.includes(name)).map(([name]) => name),
    getters: members.filter(([, { get }]) => get).map(([name]) => name),
    values: declared("values").map(({ name }) => name),
    targets: declared("targets"),
    markers: declared("markers"),
  }
  const filled = Object.entries(names).filter(([, { length }]) => length > 0)
  return { pack: name, ...Object.fromEntries(filled), isEssential }
}
