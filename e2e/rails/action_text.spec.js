import { expect, test } from "../support/form_page.js"
import { Album, captions } from "./album.js"

test("new, duplicated, moved and removed items each keep their own rich text", async ({ form }) => {
  const album = await Album.open(form)
  for (const [index, name] of [..."abc"].entries()) {
    await album.add(name)
    await album.write(index, `about ${name}`)
  }
  await album.press(0, "Duplicate")
  await album.write(1, ", again")
  await album.press(2, "Remove")
  await album.press(2, "Move up")
  expect(await form.repeatedIds()).toEqual([])
  expect(captions(await album.save())).toEqual(["a: about a", "c: about c", "a: about a, again"])
})

test("the copy of a saved item has an editor of its own, and a removed one comes back with its text", async ({
  form,
}) => {
  const album = await Album.open(form)
  await album.add("a")
  await album.write(0, "one")
  await album.save()
  await album.edit()
  await album.press(0, "Duplicate")
  await album.write(1, " two")
  await album.press(0, "Remove")
  await album.undo()
  await album.write(0, " three")
  expect(captions(await album.save())).toEqual(["a: one three", "a: one two"])
})

test("rich text outlasts a failed save, and an item added after it has its own", async ({ form }) => {
  const album = await Album.open(form)
  await album.add("")
  await album.write(0, "one")
  await album.failToSave()
  await form.field("name").fill("a")
  await album.add("b")
  await album.write(1, "two")
  expect(captions(await album.save())).toEqual(["a: one", "b: two"])
})
