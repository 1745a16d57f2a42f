import { existsSync, symlinkSync } from "node:fs"
import { delimiter, join } from "node:path"
import { condaPrefix, installFromConda } from "./conda.mjs"
import { findOnPath, isAtLeast, outputOf } from "./system.mjs"

const PREFIX = condaPrefix("ruby")
const CONDA_GEMS = join(PREFIX, "share/rubygems")
const CONDA_ENV = {
  PATH: [join(PREFIX, "bin"), join(CONDA_GEMS, "bin"), process.env.PATH].join(delimiter),
  GEM_HOME: CONDA_GEMS,
  GEM_PATH: undefined,
}

/** The environment variables that select a Ruby of at least this version: PATH's, or else the one in tmp/conda. */
export function findRuby(oldest) {
  if (isAtLeast(outputOf("ruby", ["-e", "print RUBY_VERSION"]), oldest)) return {}
  if (existsSync(join(PREFIX, "bin/ruby"))) return CONDA_ENV
}

export function installRuby() {
  if (installFromConda("ruby", ["ruby=3.4"])) linkCompilers()
}

/** This Ruby compiles gems with the prefixed commands of conda's own compilers, whatever CC says. */
function linkCompilers() {
  const prefixedAr = outputOf(join(PREFIX, "bin/ruby"), ["-e", `print File.basename(RbConfig::CONFIG["AR"])`])
  for (const command of ["cc", "gcc", "c++", "g++", "clang", "clang++", "ar"]) {
    const link = join(PREFIX, "bin", prefixedAr.replace(/ar$/, command))
    const installed = findOnPath(command)
    if (installed && !existsSync(link)) symlinkSync(installed, link)
  }
}
