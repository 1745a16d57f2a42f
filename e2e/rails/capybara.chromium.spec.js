import { spawnSync } from "node:child_process"
import { cpSync, existsSync, mkdirSync, mkdtempSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { expect, test } from "@playwright/test"
import { remove } from "../../scripts/cached_folder.mjs"
import { RailsApp } from "../../scripts/rails_app.mjs"
import { recipe } from "../support/listings.js"

// On Rails 7.2 the app is generated without tests.
const TEST_HELPER = `require_relative "../config/environment"
require "rails/test_help"
`
const TEST = "test/system/recipes_test.rb"

let app
test.beforeEach(() => (app = mkdtempSync(join(tmpdir(), "capybara-"))))
test.afterEach(() => remove(app))

test("the Capybara recipe passes against the README's form", ({ launchOptions }) => {
  test.setTimeout(180_000)
  const rails = new RailsApp()
  cpSync(rails.readme(), app, { recursive: true })
  mkdirSync(join(app, "test/system"), { recursive: true })
  const helper = join(app, "test/test_helper.rb")
  if (!existsSync(helper)) writeFileSync(helper, TEST_HELPER)
  writeFileSync(join(app, TEST), recipe("Test a form with Capybara", "ruby")[0])

  const env = {
    ...rails.env,
    RAILS_ENV: "test",
    BROWSER_PATH: launchOptions.executablePath,
    // Starts Chromium without its sandbox, as Playwright does: it has none for root.
    FERRUM_CHROME_DOCKERIZE: "true",
  }
  const options = { cwd: app, env, encoding: "utf8", timeout: 150_000 }
  const { status, stdout, stderr } = spawnSync("bundle", ["exec", "ruby", "-Itest", TEST], options)
  expect(stdout + stderr).toMatch(/1 runs, [1-9]\d* assertions, 0 failures, 0 errors, 0 skips/)
  expect(status).toBe(0)
})
