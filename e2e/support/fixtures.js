import { readFileSync } from "node:fs"

/** Markup that a real server printed, from e2e/conventions/fixtures. */
export const fixture = (name) => readFileSync(new URL(`../conventions/fixtures/${name}.txt`, import.meta.url), "utf8")
