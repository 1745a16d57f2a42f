// Walks through the playground by keyboard alone, and prints what Orca says. It fails if something expected is not said.
import { spawn } from "node:child_process"
import { once } from "node:events"
import { freePort } from "../../scripts/system.mjs"
import { Desktop } from "./desktop.mjs"

const MOST_PRESSES = 30

// The playground's sortable items are plain `div`s, and a reader treats these differently.
const LISTS_WITH_ROLES = [
  ["table", (fields) => `<tr class="nested-fields"><td>${fields}</td></tr>`],
  ["ul", (fields) => `<li class="nested-fields">${fields}</li>`],
  ["div", (fields) => `<fieldset class="nested-fields">${fields}</fieldset>`],
].map(([tag, item]) => {
  const items = ["a", "b"].map((name, key) =>
    item(`<span class="grip">::</span><input name="rows[${key}][name]" value="${name}" aria-label="Name">`),
  )
  const settings = `data-nested-form-sortable-value="true" data-nested-form-sort-handle-value=".grip"`
  const list = `<${tag} data-controller="nested-form" ${settings}>${items.join("")}</${tag}>`
  return `<main id="other"><button>Start</button><form>${list}</form></main>`
})

const [chromiumPath] = process.argv.slice(2)
const desktop = new Desktop()
const port = await freePort()
const playground = spawn(process.execPath, ["playground/server.mjs"], { env: { ...process.env, PORT: port } })
await once(playground.stdout, "data")

function show(input, spoken) {
  console.log(`  ${input.padEnd(12)} ${spoken.join(" | ")}`)
  return spoken.join(" ")
}

function fail(problem) {
  console.error(`  FAILED: ${problem}`)
  process.exitCode = 1
}

async function press(key, ...expected) {
  const spoken = show(key, await desktop.press(key))
  for (const text of expected) {
    const times = spoken.split(text).length - 1
    if (times !== 1) fail(`"${text}" was said ${times} times.`)
  }
  return spoken
}

async function pressUntil(key, text) {
  for (let count = 0; count < MOST_PRESSES; count++) if ((await press(key)).includes(text)) return
  throw new Error(`${key} never led to "${text}".`)
}

const type = async (text) => show(`"${text}"`, await desktop.type(text))

async function expectPosted(page, example, field, values) {
  const posted = await page.locator(`#${example} form`).evaluate((form) => [...new FormData(form)])
  const found = posted.filter(([name]) => name.endsWith(`[${field}]`)).map(([, value]) => value)
  if (found.join() !== values.join()) fail(`The form posts ${found.join(", ")}, not ${values.join(", ")}.`)
}

const STEPS = {
  async "Carry a question to another section, and take that back"(page) {
    await pressUntil("h", "A survey builder")
    await pressUntil("Tab", "Reorder question 2")
    await press("space", "Picked up at position 2 of 2.")
    await press("Down", "Question moved to Section 2, The coffee, position 1 of 2.")
    await press("Down", "Question moved to position 2 of 2.")
    await press("space", "Put down at position 2 of 2.")
    await expectPosted(page, "survey", "id", [1, 11, 101, 102, 2, 13, 103, 104, 12])
    await press("ctrl+z", "Undone: Question moved")
    await expectPosted(page, "survey", "id", [1, 11, 101, 102, 12, 2, 13, 103, 104])
    await pressUntil("Tab", "Move question down")
    await press("Return", "Question moved to Section 2, The coffee, position 1 of 2.")
    await pressUntil("shift+h", "A survey builder")
    await pressUntil("Tab", "Undo")
    await press("Return", "Undone: Question moved to Section 2")
    await press("Tab", "Redo")
    await press("Return", "Redone: Question moved to Section 2")
  },

  async "Indent and outdent a link of the menu"(page) {
    await pressUntil("h", "A menu editor")
    await pressUntil("Tab", "Shop")
    await pressUntil("Tab", "Reorder item 2")
    await press("space", "Picked up at position 2 of 2.", "The left and right arrows change its level.")
    await press("Right", "Item moved to Item 1, Coffee, position 2 of 2.")
    await press("Left", "Item moved to Item 1, Shop, position 2 of 2.")
    await press("Left", "Item moved to the top level, position 2 of 4.")
    await press("space", "Put down at position 2 of 4.")
    await press("ctrl+z", "Undone: Item moved to the top level")
    await pressUntil("Tab", "Indent")
    await press("Return", "Item moved to Item 1, Coffee, position 2 of 2.")
    await expectPosted(page, "menu", "position", [1, 1, 1, 2, 2, 3])
  },

  async "Build an order of two levels"(page) {
    await pressUntil("h", "An order")
    await pressUntil("Tab", "Add line")
    await press("Return", "Item 3 added.")
    await type("Milk")
    await pressUntil("Tab", "Add extra")
    await press("Return", "Item 1 added.")
    await type("Oat")
    await expectPosted(page, "order", "name", ["Ground for filter", "Oat"])
  },

  async "Reorder it by the handle"(page) {
    await pressUntil("shift+Tab", "Reorder item 3")
    await press("space", "Picked up at position 3 of 3.")
    await press("Up", "Item moved to position 2 of 3.")
    await press("Up", "Item moved to position 1 of 3.")
    await press("space", "Put down at position 1 of 3.")
    await press("Return", "Picked up")
    await press("End", "Item moved to position 3 of 3.")
    await press("Escape", "Put down at position 1 of 3.")
    await expectPosted(page, "order", "product", ["Milk", "Espresso beans, 1 kg", "Glass carafe"])
  },

  async "Reach the limit, and undo a removal"(page) {
    await pressUntil("Tab", "Duplicate")
    await press("Return", "Item duplicated.")
    await pressUntil("Tab", "Duplicate")
    await press("Return", "Item duplicated.", "No more than 5 allowed.")
    await pressUntil("Tab", "Gift")
    await press("Tab", "Remove", "Item 3, Milk")
    await press("Return", "Item removed. 4 remaining.")
    await pressUntil("Tab", "Undo")
    await press("Return", "Undone: Item removed.", "No more than 5 allowed.")
    await expectPosted(page, "order", "product", ["Milk", "Milk", "Milk", "Espresso beans, 1 kg", "Glass carafe"])
  },

  async "Reset twice, which is the same news twice"() {
    await pressUntil("Tab", "Gift")
    await pressUntil("b", "Reset")
    await press("Return", "All changes to the list undone.")
    await press("Return", "All changes to the list undone.")
  },

  async "Paste a sheet, and correct a cell"(page) {
    await pressUntil("Tab", "Sample cells")
    // The sample is read-only, so the sheet with mistakes in it is put on the clipboard for the person.
    await page.evaluate(() => navigator.clipboard.writeText("Bolt\tsome\nNut\tlots"))
    await press("Tab", "Article in line 1")
    await press("ctrl+v", "Rows pasted: 2.", `"some" does not fit here`)
    await type("20")
    await pressUntil("Tab", `"lots" does not fit here`)
    await type("30")
    await expectPosted(page, "paste", "quantity", ["20", "30"])
    await pressUntil("Tab", "Remove")
  },

  async "Repeat a unique value, and correct it"(page) {
    await pressUntil("h", "Quiz")
    await pressUntil("Tab", "Which planet")
    await press("Return")
    await pressUntil("Tab", "Saturn")
    await type("Jupiter")
    await press("Tab", "Another item already has this value.")
    await press("shift+Tab", "invalid", "Another item already has this value.")
    await type("Mars")
    if ((await press("Tab")).includes("Another item")) fail("The corrected value is still called a repeat.")
    await expectPosted(page, "quiz", "text", ["Jupiter", "Mars"])
  },

  async "Reorder items that have roles of their own"(page) {
    for (const markup of LISTS_WITH_ROLES) {
      await page.evaluate((html) => (document.body.innerHTML = html), markup)
      await page.getByRole("button", { name: "Start" }).focus()
      await pressUntil("Tab", "Reorder item 1")
      await press("space", "Picked up at position 1 of 2.")
      await press("Down", "Item moved to position 2 of 2.")
      await press("space", "Put down at position 2 of 2.")
      await expectPosted(page, "other", "name", ["b", "a"])
    }
  },
}

try {
  const page = await desktop.open(chromiumPath, `http://127.0.0.1:${port}/`)
  for (const [title, step] of Object.entries(STEPS)) {
    console.log(`\n${title}`)
    await step(page)
  }
} finally {
  await desktop.close()
  playground.kill()
}
