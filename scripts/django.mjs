import { join } from "node:path"
import { remove } from "./cached_folder.mjs"
import { condaPrefix, installFromConda } from "./conda.mjs"
import { isAtLeast, outputOf, run, succeeds, TMP } from "./system.mjs"

const CRISPY = ["django-crispy-forms", "crispy-bootstrap5"]
const ON_PATH = ["python3", "python"]
const VENV = join(TMP, "django")
const IN_VENV = join(VENV, process.platform === "win32" ? "Scripts" : "bin", "python")
const IN_CONDA = join(condaPrefix("django"), "bin/python")

/** A Python that has Django 6.0 and crispy-forms. */
export function findDjango() {
  const check = "import django, crispy_forms, crispy_bootstrap5; assert django.VERSION[:2] == (6, 0)"
  return [IN_VENV, IN_CONDA, ...ON_PATH].find((python) => succeeds(python, ["-c", check]))
}

export function installDjango() {
  if (!installWithPip()) installFromConda("django", ["python=3.13", "django=6.0", ...CRISPY])
}

function installWithPip() {
  const printVersion = ["-c", "import platform; print(platform.python_version())"]
  const python = ON_PATH.find((command) => isAtLeast(outputOf(command, printVersion), "3.12"))
  if (!python) return false

  console.log("Installing Django 6.0 into tmp/django…")
  remove(VENV)
  const install = ["-m", "pip", "install", "--quiet", "--disable-pip-version-check", "django==6.0.*", ...CRISPY]
  return run(python, ["-m", "venv", VENV]) && run(IN_VENV, install)
}
