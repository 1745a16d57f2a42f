import { expect, test } from "../support/form_page.js"
import { Album } from "./album.js"

test("a form that a Turbo Frame loads fails and saves inside that frame", async ({ form, page }) => {
  const album = await Album.open(form, "frame")
  for (const name of "ab") await album.add(name)
  const [{ album_id }] = await album.save()
  await page.goto(new URL(`/albums/${album_id}?with=frame`, page.url()).href)
  await page.waitForFunction(() => window.Turbo)
  await page.getByLabel("Outside the frame").fill("untouched")

  await album.edit()
  await album.press(0, "Remove")
  await album.add("")
  await album.write(1, "no name")
  await album.press(1, "Move up")
  await album.failToSave()
  expect(await form.names()).toEqual(["", "b"])
  await form.field("name").fill("c")
  await album.add("d")
  expect((await album.save()).map(({ name }) => name)).toEqual(["c", "b", "d"])
  await expect(page.getByLabel("Outside the frame")).toHaveValue("untouched")
})
