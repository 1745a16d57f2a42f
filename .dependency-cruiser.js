import { readdirSync, readFileSync } from "node:fs"

const LAYERS = [
  "builds",
  "packs",
  "controllers",
  "base",
  "upkeep",
  "list",
  "turbo",
  "templates",
  "conventions",
  "names",
  "fields",
  "dom",
]

const PACK_FOLDERS = readdirSync("src/packs").filter((name) => !name.endsWith(".ts"))

/** The folders of the packs that this one names in its `needs`. */
function neededFolders(folder) {
  const [, needs = ""] = /\bneeds: \[(.*?)\]/s.exec(readFileSync(`src/packs/${folder}/pack.ts`, "utf8")) ?? []
  return (needs.match(/\w+/g) ?? []).map((name) => name.replace(/[A-Z]/g, "_$&").toLowerCase())
}

export default {
  forbidden: [
    { name: "no-import-circles", severity: "error", from: {}, to: { circular: true } },
    ...LAYERS.slice(1).map((layer, index) => ({
      name: `${layer}-imports-only-lower-layers`,
      severity: "error",
      from: { path: `^src/${layer}/` },
      to: { path: `^src/(${LAYERS.slice(0, index + 1).join("|")})/` },
    })),
    ...PACK_FOLDERS.map((folder) => ({
      name: `${folder}-imports-only-the-packs-in-its-needs`,
      severity: "error",
      from: { path: `^src/packs/${folder}/` },
      to: { path: "^src/packs/", pathNot: `^src/packs/(${[folder, ...neededFolders(folder)].join("|")})/` },
    })),
  ],
  // Imports of types count too.
  options: { tsPreCompilationDeps: true, includeOnly: "^src/" },
}
