// @vitest-environment node
import { spawnSync } from "node:child_process"
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join, resolve } from "node:path"
import { expect, onTestFinished, test } from "vitest"

const USE = `import { keepingEdits } from "../keeping_edits/pack.js"\n`
const PACKS = {
  keeping_edits: "export const keepingEdits = { features: [] }",
  declaring: `${USE}export const declaring = { needs: [keepingEdits] }`,
  sneaking: `${USE}export const sneaking = { features: keepingEdits.features }`,
}

test("the lint fails on a pack that imports another without naming it", { timeout: 60_000 }, () => {
  const project = mkdtempSync(join(tmpdir(), "nested-form-lint"))
  onTestFinished(() => rmSync(project, { recursive: true }))
  for (const [folder, code] of Object.entries(PACKS)) {
    mkdirSync(join(project, "src/packs", folder), { recursive: true })
    writeFileSync(join(project, "src/packs", folder, "pack.ts"), code)
  }

  const command = [resolve("node_modules/.bin/depcruise"), "src", "--config", resolve(".dependency-cruiser.js")]
  const { status, stdout } = spawnSync(process.execPath, command, { cwd: project, encoding: "utf8" })
  expect(stdout.match(/\w+(?=-imports-only-the-packs)/g)).toEqual(["sneaking"])
  expect(status).toBe(1)
})
