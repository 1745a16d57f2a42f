// The long run of the model test. To replay one, set MODEL_SEED to the seed that it printed.
import { randomInt } from "node:crypto"
import { installAndBuild, runOrExit } from "./system.mjs"
import { provideOrExit } from "./tools.mjs"

const { MODEL_STEPS = "5000", MODEL_SEED = String(randomInt(1, 10_000)) } = process.env

installAndBuild()
provideOrExit("chromium")
console.log(`MODEL_STEPS=${MODEL_STEPS} MODEL_SEED=${MODEL_SEED}`)
runOrExit("npx", ["playwright", "test", "model.spec", "--project=chromium"], {
  MODEL_STEPS,
  MODEL_SEED,
  SERVERS: "pages",
})
