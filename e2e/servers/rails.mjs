import { Gems } from "../../scripts/gems.mjs"
import { RailsApp } from "../../scripts/rails_app.mjs"

const [release] = process.argv.slice(2)
const port = process.env.PORT ?? 3000
console.log("Preparing the Rails app…")
const server = new RailsApp(release && new Gems(release)).serve({ port })
console.log(`Rails is starting at http://127.0.0.1:${port}/`)

server.on("exit", (status) => (process.exitCode = status ?? 0))
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => server.kill(signal))
