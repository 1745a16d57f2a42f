// A desktop with Orca and a Chromium window. It needs a display and a session bus of its own.
import { execFileSync, spawn } from "node:child_process"
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { dirname, join } from "node:path"
import { setTimeout as pause } from "node:timers/promises"
import { chromium } from "@playwright/test"

/** Orca gives no sign that it has finished, so this much silence stands for one. */
const SILENCE = 900
const LONGEST_WAIT = 30_000

const SETTINGS = {
  "config/speech-dispatcher/speechd.conf": `AudioOutputMethod "libao"\nAddModule "espeak-ng" "sd_espeak-ng" "espeak-ng.conf"\n`,
  ".libao": "default_driver=null\n",
  "data/orca/user-settings.conf": JSON.stringify({
    general: { enableKeyEcho: false, sayAllOnLoad: false, pageSummaryOnLoad: false },
    profiles: { default: { profile: ["Default", "default"] } },
    pronunciations: {},
    keybindings: {},
  }),
  // Orca would hold its last lines back in a buffer.
  "data/orca/orca-customizations.py": "import orca.debug\norca.debug.debugFile.reconfigure(line_buffering=True)\n",
}

export class Desktop {
  #home = mkdtempSync(join(tmpdir(), "nested-form-orca"))
  #log = join(this.#home, "orca.log")
  #env = {
    ...process.env,
    HOME: this.#home,
    XDG_CONFIG_HOME: join(this.#home, "config"),
    XDG_DATA_HOME: join(this.#home, "data"),
    XDG_RUNTIME_DIR: this.#home,
    ACCESSIBILITY_ENABLED: "1",
    LANG: "C.UTF-8",
  }
  #processes = []
  #browser
  #linesHeard = 0

  /** Resolves to the page, which is only for reading what the form would post. */
  async open(executablePath, address) {
    for (const [path, text] of Object.entries(SETTINGS)) {
      mkdirSync(dirname(join(this.#home, path)), { recursive: true })
      writeFileSync(join(this.#home, path), text)
    }
    this.#start("/usr/libexec/at-spi-bus-launcher", "--launch-immediately")
    this.#start("openbox")
    this.#start("speech-dispatcher", "--run-single", "--timeout", "0")
    await pause(SILENCE)
    this.#start("orca", "--debug-file", this.#log)
    await this.#awaitSpeech(/Screen reader on/)

    const args = [`--app=${address}`, "--force-renderer-accessibility", "--window-size=1300,950"]
    const options = { executablePath, args, env: this.#env, headless: false, viewport: null }
    this.#browser = await chromium.launchPersistentContext(join(this.#home, "profile"), options)
    await this.#awaitSpeech(/playground/)
    return this.#browser.pages().find((page) => page.url().startsWith(address))
  }

  /** Presses a key, as xdotool names it, and resolves to what Orca said. */
  press(key) {
    execFileSync("xdotool", ["key", key])
    return this.#listen()
  }

  type(text) {
    execFileSync("xdotool", ["type", "--delay", "60", "--", text])
    return this.#listen()
  }

  async close() {
    await this.#browser?.close()
    for (const child of this.#processes.reverse()) child.kill("SIGKILL")
    rmSync(this.#home, { recursive: true, force: true, maxRetries: 5 })
  }

  #start(command, ...args) {
    this.#processes.push(spawn(command, args, { env: this.#env, stdio: "ignore" }))
  }

  async #awaitSpeech(pattern) {
    const deadline = Date.now() + LONGEST_WAIT
    while (!(await this.#listen()).some((line) => pattern.test(line))) {
      if (Date.now() > deadline) throw new Error(`Orca never said ${pattern}. Is another Orca running?`)
    }
  }

  async #listen() {
    const deadline = Date.now() + LONGEST_WAIT
    let length
    do {
      length = this.#readLog().length
      await pause(SILENCE)
    } while (this.#readLog().length > length && Date.now() < deadline)

    const lines = [...this.#readLog().matchAll(/SPEECH OUTPUT: '(.*?)'\s*(?:voice=\w+)?\s*\{/g)].map(([, line]) =>
      line.trim(),
    )
    const fresh = lines.slice(this.#linesHeard)
    this.#linesHeard = lines.length
    return fresh.filter(Boolean)
  }

  #readLog() {
    return existsSync(this.#log) ? readFileSync(this.#log, "utf8") : ""
  }
}
