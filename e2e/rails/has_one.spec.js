import { expect, test } from "../support/form_page.js"
import { connected, ORIGIN, save, stored } from "./support.js"

/** Removes the saved profile and adds another. Returns the saved one. */
async function replace(form, query, name) {
  await form.page.goto(`${ORIGIN}/members/new?${query}`)
  await connected(form)
  const { profile } = await stored(/\/members\/\d+/.exec(form.page.url())[0])
  await form.click("Remove profile")
  await form.add(name, "Add profile")
  return profile
}

async function failToSave(form) {
  await form.click("Save")
  await expect(form.page.getByRole("alert")).toContainText("too short")
  await connected(form)
}

for (const query of ["plain", "keep_edits=1"]) {
  test(`a has_one whose replacement stays blank is deleted, ${query}`, async ({ form }) => {
    await replace(form, query, "")
    expect((await save(form)).profile).toBeUndefined()
  })

  test(`a has_one whose refused replacement is removed or emptied is deleted, ${query}`, async ({ form, page }) => {
    for (const giveUp of [() => form.click("Remove profile"), () => page.getByLabel("Name").fill("")]) {
      await replace(form, query, "x")
      await failToSave(form)
      await giveUp()
      expect((await save(form)).profile).toBeUndefined()
    }
  })

  test(`a has_one's mended replacement is a new record, ${query}`, async ({ form, page }) => {
    const old = await replace(form, query, "x")
    await failToSave(form)
    await page.getByLabel("Name").fill("new")
    const { profile } = await save(form)
    expect([profile.name, profile.id > old.id]).toEqual(["new", true])
    await form.click("Remove profile")
    expect((await form.posted()).member.profile_attributes).toEqual({ id: String(profile.id), _destroy: "true" })
  })
}
