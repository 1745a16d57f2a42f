import axe from "axe-core"
import { expect, test } from "./support/form_page.js"
import { paste } from "./support/pasting.js"
import { dropOn, finger, mouse } from "./support/trees.js"

const DESKTOP = { width: 1200, height: 900 }
const PHONE = { width: 360, height: 740 }

const press = (example, name, nth = 0) => example.getByRole("button", { name, exact: true }).nth(nth).press("Enter")
const postedBy = (example) => example.locator("form").evaluate((form) => [...new FormData(form).values()].join("|"))

/**
 * The records that the example posts, as "id(its children)" in the order of their positions. A new one is "+".
 * A blank one posts no position, and is left out as Rails would leave it.
 */
async function postedIds(example) {
  const tree = {}
  for (const [name, value] of await example.locator("form").evaluate((form) => [...new FormData(form)])) {
    const path = name.match(/\w+/g)
    const field = path.pop()
    path.reduce((parent, key) => (parent[key] ??= {}), tree)[field] = value
  }
  const write = (parent) => {
    const association = Object.keys(parent).find((key) => key.endsWith("_attributes"))
    return Object.values(parent[association] ?? {})
      .filter(({ _destroy, position }) => _destroy !== "true" && position !== "")
      .sort((one, other) => one.position - other.position)
      .map((record) => (record.id || "+") + (write(record) && `(${write(record)})`))
      .join(" ")
  }
  return write(Object.values(tree)[0])
}

const recordIn = (example, id) => example.locator(`.nested-fields:has(> [name$="[id]"][value="${id}"])`)
const handleIn = (record) => record.locator(".handle").first()

async function pasteSample(page) {
  await page.getByLabel("Sample cells").focus()
  for (const key of ["ControlOrMeta+a", "ControlOrMeta+c", "Tab", "ControlOrMeta+v"]) await page.keyboard.press(key)
}

async function causeConflict(page) {
  const plan = page.locator("#keep-edits")
  await plan.getByLabel("Owner").first().fill("Me")
  await press(plan, "Play a colleague's save")
  await expect(plan.locator(".warning")).toHaveText("Conflict: they set the owner to “Grace”. Your “Me” was kept.")
}

test.beforeEach(({ page }) => page.goto(process.env.PLAYGROUND_ORIGIN))

// The tab is shared with the tests that follow.
test.afterEach(async ({ page }) => {
  await page.setViewportSize(DESKTOP)
  await page.emulateMedia({ colorScheme: "light" })
})

for (const [scheme, size] of [
  ["light", DESKTOP],
  ["dark", PHONE],
]) {
  test(`the ${scheme} playground fits ${size.width} pixels and passes axe, with every kind of item added`, async ({
    page,
  }) => {
    await page.setViewportSize(size)
    await page.emulateMedia({ colorScheme: scheme })
    await page.evaluate((scheme) => (document.documentElement.style.colorScheme = scheme), scheme)
    await pasteSample(page)
    await causeConflict(page)
    await press(page, "Expand all")
    const before = await page.locator(".nested-fields").count()
    for (const add of await page.locator("[data-action='nested-form#add']").elementHandles())
      await add.dispatchEvent("click")
    expect(await page.locator(".nested-fields").count()).toBeGreaterThan(before)
    await expect(page.locator(".nested-form-enter")).toHaveCount(0)
    await page.addScriptTag({ content: axe.source })
    const { violations, passes } = await page.evaluate(() => window.axe.run())
    expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([])
    expect(passes.length).toBeGreaterThan(20)
    const overflowing = await page
      .locator("html, .example, .scroller")
      .evaluateAll((boxes) =>
        boxes.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.closest("[id]")?.id ?? "page"),
      )
    expect(overflowing).toEqual([])
  })
}

test("a survey's question changes section by drag, button and keyboard, and each step can be undone", async ({
  form,
  page,
}) => {
  const survey = page.locator("#survey")
  const question = recordIn(survey, 11)
  const outlines = [await postedIds(survey)]
  const expectStep = async (outline) => {
    expect(await postedIds(survey)).toBe(outline)
    outlines.push(outline)
  }
  expect(outlines).toEqual(["1(11(101 102) 12) 2(13(103 104))"])
  await dropOn(form, mouse(page), handleIn(question), recordIn(survey, 13), 0.2)
  await expectStep("1(12) 2(11(101 102) 13(103 104))")
  await expect(page.locator("aside .changed").first()).toBeInViewport()
  await press(question, "Move question up")
  await expectStep("1(12 11(101 102)) 2(13(103 104))")
  await handleIn(question).press("Space")
  for (const key of ["ArrowDown", "ArrowDown", "Space"]) await page.keyboard.press(key)
  await expectStep("1(12) 2(13(103 104) 11(101 102))")
  await press(question, "Duplicate question")
  await expectStep("1(12) 2(13(103 104) 11(101 102) +(+ +))")

  await question.getByRole("textbox", { name: "Question" }).fill("How often?")
  for (const outline of outlines.toReversed().slice(1)) {
    await press(survey, "Undo")
    expect(await postedIds(survey)).toBe(outline)
  }
  for (const outline of outlines.slice(1)) {
    await press(survey, "Redo")
    expect(await postedIds(survey)).toBe(outline)
  }
  expect(await postedBy(survey)).toContain("11|How often?|2")

  for (let count = 4; count <= 5; count++) await press(survey, "Add question", 1)
  await expect(page.locator(".nested-form-enter")).toHaveCount(0)
  await recordIn(survey, 12).evaluate((question) => question.scrollIntoView())
  await dropOn(form, mouse(page), handleIn(recordIn(survey, 12)), recordIn(survey, 13))
  await expect(survey.getByText("This list takes no more than 5.")).toBeInViewport()
  await dropOn(form, mouse(page), handleIn(recordIn(survey, 103)), recordIn(survey, 12).locator(".choices"))
  expect(await postedIds(survey)).toMatch(/^1\(12\(103\)\) 2\(13\(104\)/)
})

test("on a phone, a menu's link changes level by a drag and by its buttons", async ({ form, page, browserName }) => {
  await page.setViewportSize(PHONE)
  await page.reload()
  const menu = page.locator("#menu")
  const tea = recordIn(menu, 4)
  // Only Chromium lets a test touch the screen and hold on.
  const pointer = browserName === "chromium" ? await finger(page) : mouse(page)
  await menu.locator("form").evaluate((form) => form.scrollIntoView())
  await dropOn(form, pointer, handleIn(recordIn(menu, 3)), tea.locator(".children"))
  expect(await postedIds(menu)).toBe("1(2 4(3)) 5 6")
  await press(tea, "Indent")
  await press(recordIn(menu, 3), "Add a link under it")
  await page.keyboard.type("Beans")
  expect(await postedIds(menu)).toBe("1(2(4(3(+)))) 5 6")
  await press(recordIn(menu, 2), "Outdent")
  expect(await postedIds(menu)).toBe("1 2(4(3(+))) 5 6")
  await expect(menu.getByRole("button", { name: "Undo" })).toBeInViewport()
  for (let step = 0; step < 4; step++) await press(menu, "Undo")
  expect(await postedIds(menu)).toBe("1(2(3) 4) 5 6")
})

test("the schedule's Copy rate and sort can be taken back", async ({ page }) => {
  const schedule = page.locator("#schedule")
  const loaded = await postedBy(schedule)
  await press(schedule, "Sort by rate")
  await press(schedule, "Copy rate")
  expect(await postedBy(schedule)).toMatch(/Build\|110\|2027-01-15.*Design\|110\|2027-02-15.*Testing\|110/)
  for (let step = 0; step < 2; step++) await press(schedule, "Undo")
  expect(await postedBy(schedule)).toBe(loaded)
})

test("the order can be edited by keyboard alone, and the inspector follows", async ({ page }) => {
  const tabTo = async (label, key = "Tab") => {
    for (let presses = 0; presses < 60; presses++) {
      await page.keyboard.press(key)
      if (
        await page.evaluate(
          (label) => (document.activeElement.ariaLabel ?? document.activeElement.textContent).trim() === label,
          label,
        )
      )
        return
    }
    throw new Error(`The keyboard cannot reach "${label}"`)
  }
  await page.getByRole("link", { name: "An order" }).press("Enter")
  await tabTo("Add line")
  await page.keyboard.press("Enter")
  await page.keyboard.type("Filters")
  await tabTo("Reorder item 3", "Shift+Tab")
  await page.keyboard.press("ArrowUp")
  await tabTo("Remove", "Shift+Tab")
  await page.keyboard.press("Space")
  await expect(page.locator("[data-inspector-target=posted]")).toContainText(
    /\[0\]\[_destroy\] = true.*\[product\] = Filters.*\[position\] = 1.*Glass carafe/,
  )
  await expect(page.locator("[data-inspector-target=events]")).toContainText("after-sort")
})

test("the invoice's totals follow a paste, typing, a removal and undo", async ({ page }) => {
  const invoice = page.locator("#paste")
  const total = invoice.locator("output")
  await expect(total).toHaveText("£0.00")
  await pasteSample(page)
  await expect(invoice.locator("td.amount")).toHaveText(["£248.00", "£1,200.50", "-£35.00"])
  await expect(total).toHaveText("£1,413.50")
  await invoice.getByLabel("Quantity in line 2").press("ArrowUp")
  await expect(total).toHaveText("£2,614.00")
  await press(invoice, "Remove")
  await expect(total).toHaveText("£2,366.00")
  expect(await postedBy(invoice)).toBe("Boiler|2|1200.5|2027-02-15|Returned valve|1|-35|2027-03-01")
  await press(invoice, "Undo")
  await expect(total).toHaveText("£2,614.00")
})

test("a colleague's save is merged with the person's edits, and the conflict is shown", async ({ page }) => {
  const plan = page.locator("#keep-edits")
  await press(plan, "Add task")
  await page.keyboard.type("Hire a band")
  await causeConflict(page)
  expect(await postedBy(plan)).toBe("Book the venue|Me|1|Send invitations|Edsger|2|Hire a band||Order the cake|Grace|3")
  await expect(plan.getByLabel("Owner").first()).toHaveClass("conflict")
  await expect(plan.getByRole("button", { name: "Play a colleague's save" })).toBeFocused()
  await plan.getByLabel("Owner").first().fill("Grace")
  await expect(plan.locator(".conflict, .warning")).toHaveCount(0)

  await page.evaluate(() => (window.fetch = () => Promise.reject(new TypeError("The network is down."))))
  await press(plan, "Play a colleague's save")
  await expect(plan.locator("form").getByRole("status").last()).toHaveText(/^Your colleague could not save/)
})

test("a colleague's save changes a field that the person left alone", async ({ page }) => {
  const plan = page.locator("#keep-edits")
  for (const owner of ["Grace", "Alan"]) {
    await press(plan, "Play a colleague's save")
    await expect.poll(() => postedBy(plan)).toContain(`Book the venue|${owner}|1`)
  }
  await expect(plan.locator(".warning")).toHaveCount(0)
})

test("the widgets are filled by keyboard, and a duplicate shows and posts the same", async ({ page }) => {
  const talks = page.locator("#widgets")
  await press(talks, "Add talk")
  await page.keyboard.type("Mocks")
  await page.keyboard.press("Tab")
  await page.keyboard.type("Test")
  await expect(talks.locator(".ts-dropdown .option:visible")).toHaveText(["Testing"])
  await page.keyboard.press("Enter")
  await expect(talks.locator(".ts-control input").last()).toHaveValue("")
  for (const key of ["Escape", "Tab"]) await page.keyboard.press(key)
  await page.keyboard.type("2027-05-13")
  await page.keyboard.press("Enter")
  await talks.locator("trix-editor").last().pressSequentially("Why not")
  await press(talks, "Duplicate", 1)
  await expect(talks.locator("trix-editor")).toHaveText(["A tour, with live examples.", "Why not", "Why not"])
  await expect(talks.locator(".ts-control .item")).toHaveText(["Rails", "HTML", "Testing", "Testing"])
  const talk = "Mocks|testing|2027-05-13|<div>Why not</div>"
  expect(await postedBy(talks)).toContain(`${talk}|2|${talk}|3`)
})

test("the guests are set, updated and cleared, and the status follows isDirty", async ({ page }) => {
  const guests = page.locator("#data")
  const loaded = await postedBy(guests)
  for (const [button, posted, back] of [
    ["Load last year's guests", "true|1|2|Grace|4|Alan|2|Barbara|1", "Undo"],
    ["Clear", "1|Ada|1|true|2", "Undo"],
    ["One more seat", "1|Ada|2|2|Grace|1|Edsger|1", "Reset"],
  ]) {
    await press(guests, button)
    await expect(guests.locator("output")).toHaveText("Unsaved changes")
    expect(await postedBy(guests)).toBe(posted)
    await press(guests, back)
    await expect(guests.locator("output")).toHaveText("No changes")
    expect(await postedBy(guests)).toBe(loaded)
  }
})

test("a question's correct answer is one of its own, and its summary follows", async ({ page }) => {
  const quiz = page.locator("#quiz")
  await quiz.locator("summary").first().press("Enter")
  await quiz.getByLabel("Level").selectOption("Hard")
  await press(quiz, "Add answer")
  await page.keyboard.type("Neptune")
  await quiz.getByRole("radio").last().press("Space")
  await expect(quiz.locator("summary").first()).toHaveText("1. Which planet is the largest? (Hard)")
  const correct = await quiz.locator("form").evaluate((form) => {
    const posted = new FormData(form)
    return posted
      .getAll("quiz[questions][0][correct]")
      .map((key) => posted.get(`quiz[questions][0][answers][${key}][text]`))
  })
  expect(correct).toEqual(["Neptune"])
})

test("the quiz can be reordered, and saving it says what came of it", async ({ page }) => {
  const quiz = page.locator("#quiz")
  await press(quiz, "Add question")
  await page.keyboard.type("Why?")
  for (const [nth, answer] of ["So", "No"].entries())
    await quiz.getByRole("textbox", { name: "Answer" }).nth(nth).fill(answer)
  await quiz.getByRole("radio").first().check()
  await press(quiz, "Move up")
  expect(await postedBy(quiz)).toMatch(/^Why\?\|1\|1\|So.*largest\?\|1\|2\|Jupiter/)
  await press(quiz, "Save quiz")
  await expect(quiz.locator(".notices")).toContainText("The form is valid.")
})

test("the panel follows a link, a widget's own writing and the page's scrolling", async ({ page }) => {
  const panel = page.locator("aside details").first()
  await page.getByRole("link", { name: "Widgets" }).click()
  await expect(panel).toContainText("Forms that grow")
  await page.locator("#widgets").getByLabel("Day").fill("2027-5-3")
  await page.locator("#widgets h2").click()
  await expect(panel).toContainText("[day] = 2027-05-03")
  await page.locator("#django").evaluate((example) => example.scrollIntoView())
  await expect(panel).not.toContainText("Forms that grow")
  await page.evaluate(() => scrollTo(0, 0))
  await expect(panel.locator("summary")).toContainText(await page.locator("h2").first().textContent())
})

test("on a phone, the open panel leaves a new item's field in sight", async ({ page }) => {
  await page.setViewportSize(PHONE)
  await page.reload()
  await page.locator("aside summary").first().click()
  const isInSight = () => {
    const { x, bottom } = document.activeElement.getBoundingClientRect()
    return document.elementFromPoint(x + 10, bottom - 2) === document.activeElement
  }
  for (const name of ["Add section", "Add link", "Add line", "Add row", "Add book"]) {
    const add = page.getByRole("button", { name, exact: true })
    await add.evaluate((button) => button.scrollIntoView({ block: "end" }))
    await add.click()
    await expect(page.locator(".nested-form-enter")).toHaveCount(0)
    await expect(page.locator("input:focus")).toHaveCount(1)
    await expect.poll(() => page.evaluate(isInSight), name).toBe(true)
  }
})

test("a refused add and a refused delete say why, until the next action", async ({ page }) => {
  const [chart, files] = [page.locator("#blocks"), page.locator("#server-delete")]
  for (let count = 2; count <= 10; count++) await press(chart, "Add song")
  await expect(chart.getByText("This list takes no more than 10.")).toBeInViewport()
  await press(chart, "Remove")
  await expect(chart.locator(".notices")).toHaveText("")
  await press(files, "Delete", 1)
  await expect(files.getByText("Not deleted, because it is locked on the server")).toBeInViewport()
})

test("each of the invoice's warnings names its line, and stays until its cell is corrected", async ({ page }) => {
  const invoice = page.locator("#paste")
  const warnings = invoice.locator(".warning")
  await paste(invoice.getByLabel("Article in line 1"), "Nut\t0\t-5\nBolt\tmany\t2\nPipe\t1\tdear")
  await expect(invoice.locator("td.amount").first()).toHaveText("£0.00")
  await expect(warnings).toHaveText(/^Line 2, quantity: .*many.*\nLine 3, price: .*dear/)
  await invoice.getByLabel("Quantity in line 2").fill("3")
  await press(invoice, "Remove")
  await expect(warnings).toHaveText(/^Line 2, price: .*dear.*$/)
  for (let step = 0; step < 2; step++) await press(invoice, "Undo")
  await expect(warnings).toBeHidden()
  await press(invoice, "Redo")
  await expect(warnings).toHaveText(/^Line 3, price: .*dear.*$/)
  await expect(invoice.getByLabel("Price in line 3")).toHaveJSProperty("validity.customError", true)
})
