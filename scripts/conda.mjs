import { existsSync } from "node:fs"
import { join } from "node:path"
import { remove } from "./cached_folder.mjs"
import { findOnPath, run, TMP } from "./system.mjs"

export const condaPrefix = (name) => join(TMP, "conda", name)

/** Installs packages from conda-forge into tmp/conda, if micromamba is on PATH. Returns whether they are there now. */
export function installFromConda(name, packages) {
  const prefix = condaPrefix(name)
  if (existsSync(join(prefix, "bin"))) return true
  if (!findOnPath("micromamba")) return false

  console.log(`Installing ${packages.join(" ")} into tmp/conda…`)
  const options = ["--yes", "--quiet", "--prefix", prefix, "--override-channels", "--channel", "conda-forge"]
  const isInstalled = run("micromamba", ["create", ...options, ...packages])
  if (!isInstalled) remove(prefix)
  return isInstalled
}
