// Playwright cannot drive WebKitGTK, so this speaks WebDriver to it.
import { spawn } from "node:child_process"
import { once } from "node:events"
import { createServer } from "node:net"
import { vi } from "vitest"
import { webkit } from "./tool.mjs"

export const KEYS = { ArrowDown: "\uE015", End: "\uE010", Enter: "\uE007" }

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1")
  await once(server, "listening")
  const { port } = server.address()
  await once(server.close(), "close")
  return port
}

/** WebKit on a virtual display, with the page server. `goto` and `evaluate` are what `FormPage` needs of a page. */
export class Browser {
  #children = []
  #address

  async start() {
    const driver = webkit.find()
    if (!driver) throw new Error(`WebKit is missing. Install it with: sudo apt-get install ${webkit.packages}`)
    process.env.PAGES_ORIGIN = await this.#serve((PORT) =>
      this.#spawn(process.execPath, ["e2e/servers/pages/server.mjs"], { PORT }),
    )
    const [display] = await once(
      this.#spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1280x1024x24"]).stdout,
      "data",
    )
    // Without a session bus, GTK starts no daemon that would outlive the tests.
    const env = { DISPLAY: `:${parseInt(display)}`, GDK_BACKEND: "x11", DBUS_SESSION_BUS_ADDRESS: "disabled:" }
    this.#address = await this.#serve((port) => this.#spawn(driver, [`--port=${port}`, "--host=127.0.0.1"], env))
    const { sessionId } = await this.send("session", { capabilities: {} })
    this.#address += `/session/${sessionId}`
    await this.send("window/rect", { width: 1200, height: 900 })
  }

  /** The browser ends with its display, even when it no longer answers. */
  async stop() {
    for (const child of this.#children.reverse()) if (child.kill()) await once(child, "exit")
  }

  async send(command, body) {
    const response = await fetch(`${this.#address}/${command}`, body && { method: "POST", body: JSON.stringify(body) })
    const { value } = await response.json()
    if (!response.ok) throw new Error(`${command}: ${value.error}: ${value.message}`)
    return value
  }

  goto(url) {
    return this.send("url", { url })
  }

  evaluate(script, argument = null) {
    return this.send("execute/sync", { script: `return (${script})(arguments[0])`, args: [argument] })
  }

  async pointAt(selector, nth = 0) {
    const origin = (await this.send("elements", { using: "css selector", value: selector }))[nth]
    await this.mouse({ type: "pointerMove", origin, x: 0, y: 0 })
  }

  async click(selector, nth) {
    await this.pointAt(selector, nth)
    await this.mouse({ type: "pointerDown", button: 0 }, { type: "pointerUp", button: 0 })
  }

  mouse(...actions) {
    return this.send("actions", { actions: [{ type: "pointer", id: "mouse", actions }] })
  }

  type(text) {
    const actions = [...text].flatMap((value) => ["keyDown", "keyUp"].map((type) => ({ type, value })))
    return this.send("actions", { actions: [{ type: "key", id: "keyboard", actions }] })
  }

  #spawn(command, args, env) {
    const child = spawn(command, args, { env: { ...process.env, ...env }, stdio: ["ignore", "pipe", "ignore"] })
    this.#children.push(child)
    return child
  }

  async #serve(start) {
    const port = await freePort()
    const origin = `http://127.0.0.1:${port}`
    start(port)
    await vi.waitFor(() => fetch(`${origin}/status`), { timeout: 20_000 })
    return origin
  }
}
