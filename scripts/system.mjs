import { spawnSync } from "node:child_process"
import { existsSync, statSync } from "node:fs"
import { createServer } from "node:net"
import { delimiter, join } from "node:path"
import { fileURLToPath } from "node:url"

export const ROOT = fileURLToPath(new URL("..", import.meta.url))
export const TMP = join(ROOT, "tmp")

export function run(command, args, env = {}) {
  const { status } = spawnSync(command, args, {
    stdio: "inherit",
    env: { ...process.env, ...env },
    shell: process.platform === "win32",
  })
  return status === 0
}

export function runOrExit(...args) {
  if (!run(...args)) process.exit(1)
}

export function succeeds(command, args) {
  return spawnSync(command, args, { stdio: "ignore" }).status === 0
}

/** What a command prints, or "" if it fails or is missing. */
export function outputOf(command, args) {
  const { status, stdout } = spawnSync(command, args, { encoding: "utf8" })
  return status === 0 ? stdout.trim() : ""
}

export const isAtLeast = (version, oldest) => version.localeCompare(oldest, "en", { numeric: true }) >= 0

export function findOnPath(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter)
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
}

export async function freePort() {
  const server = createServer()
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening))
  const { port } = server.address()
  await new Promise((closed) => server.close(closed))
  return port
}

/** Installs the npm packages if they are missing or older than the lockfile, and builds dist/. */
export function installAndBuild() {
  const installed = "node_modules/.package-lock.json"
  if (!existsSync(installed) || statSync(installed).mtimeMs < statSync("package-lock.json").mtimeMs) {
    console.log("Installing the npm packages…")
    runOrExit("npm", ["ci", "--ignore-scripts", "--include=dev"])
  }
  runOrExit("npm", ["run", "--silent", "build"])
}
