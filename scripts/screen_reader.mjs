import { findOnPath, installAndBuild, runOrExit } from "./system.mjs"
import { provideOrExit } from "./tools.mjs"

const PROGRAMS = ["orca", "xvfb-run", "xdotool", "openbox", "dbus-run-session", "speech-dispatcher"]
const PACKAGES = "orca at-spi2-core xvfb xauth xdotool openbox dbus-x11 speech-dispatcher speech-dispatcher-espeak-ng"
const SECONDS_ALLOWED = "900"

const missing = PROGRAMS.filter((program) => !findOnPath(program))
if (missing.length > 0) {
  console.error(`The walk needs Linux with ${missing.join(", ")}. On Debian: sudo apt-get install ${PACKAGES}`)
  process.exit(1)
}

installAndBuild()
const display = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1400x1000x24"]
const walk = [process.execPath, "e2e/screen_reader/walk.mjs", provideOrExit("chromium").path]
runOrExit("timeout", [SECONDS_ALLOWED, ...display, "dbus-run-session", "--", ...walk])
