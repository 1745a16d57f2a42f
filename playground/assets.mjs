import { readFileSync } from "node:fs"
import { extname } from "node:path"

const ROOT = new URL("..", import.meta.url)
const TYPES = { ".js": "text/javascript", ".mjs": "text/javascript", ".css": "text/css" }

export function readProjectFile(path) {
  return readFileSync(new URL(path, ROOT), "utf8")
}

export function sendFile(response, path) {
  response.writeHead(200, { "Content-Type": `${TYPES[extname(path)]}; charset=utf-8` }).end(readProjectFile(path))
}

/** The built package and its dependencies, by the names in assets.json, which every demo server reads. */
export function sendAsset(response, name) {
  const path = new Map(Object.entries(JSON.parse(readProjectFile("playground/assets.json")))).get(name)
  if (path) sendFile(response, path)
  else response.writeHead(404).end()
}
