const LAYERS = [
  "controllers",
  "features",
  "upkeep",
  "list",
  "turbo",
  "templates",
  "conventions",
  "names",
  "fields",
  "dom",
]

export default {
  forbidden: [
    { name: "no-import-circles", severity: "error", from: {}, to: { circular: true } },
    ...LAYERS.slice(1).map((layer, index) => ({
      name: `${layer}-imports-only-lower-layers`,
      severity: "error",
      from: { path: `^src/${layer}/` },
      to: { path: `^src/(${LAYERS.slice(0, index + 1).join("|")})/` },
    })),
  ],
  // Imports of types count too.
  options: { tsPreCompilationDeps: true, includeOnly: "^src/" },
}
