import { expect, test } from "../support/form_page.js"
import { Album, captions } from "./album.js"

test("simple_form's inputs are added, duplicated and removed, across a failed save", async ({ form, page }) => {
  const album = await Album.open(form, "simple_form")
  await album.add("a")
  await album.write(0, "one")
  await album.add("b")
  await album.save()

  await album.edit()
  await album.press(0, "Duplicate")
  await album.photo(1).getByText("Cover").click()
  await album.press(2, "Remove")
  await album.add("")
  await album.failToSave()
  await expect(album.photo(2).locator(".error")).toHaveText("can't be blank")
  await album.photo(2).getByLabel("Name").fill("c")
  await album.add("d")
  await expect(page.locator(".error")).toHaveCount(1)

  const photos = await album.save()
  expect(captions(photos)).toEqual(["a: one", "a: one", "c: ", "d: "])
  expect(photos.map(({ cover }) => cover)).toEqual([false, true, false, false])
})
