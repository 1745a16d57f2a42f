import { once } from "node:events"
import { expect } from "@playwright/test"
import { freePort } from "../../scripts/system.mjs"

/** Starts a Rails server of a test's own, and waits until it answers. */
export async function serve(railsApp, options) {
  const port = await freePort()
  const origin = `http://127.0.0.1:${port}`
  const server = railsApp.serve({ port, ...options })
  const stop = async () => {
    // Puma would wait for the browser to close its connections.
    if (server.kill("SIGKILL")) await once(server, "exit")
  }
  const isUp = () =>
    fetch(`${origin}/up`).then(
      ({ ok }) => ok,
      () => false,
    )
  try {
    await expect.poll(isUp, { timeout: 60_000 }).toBe(true)
  } catch (error) {
    await stop()
    throw error
  }
  return { origin, stop }
}

export async function whileServing(railsApp, options, use) {
  const { origin, stop } = await serve(railsApp, options)
  try {
    await use(origin)
  } finally {
    await stop()
  }
}
