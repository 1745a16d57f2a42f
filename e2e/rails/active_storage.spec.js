import { randomUUID } from "node:crypto"
import { expect, test } from "../support/form_page.js"
import { Album } from "./album.js"
import { fetched, stored } from "./support.js"

const files = (photos) => photos.map(({ name, file }) => [name, file])
const blobsNamed = (name) => stored(`/blobs?filename=${name}`)

for (const variant of ["multipart", "direct_upload"]) {
  test(`the files of a new, a duplicated and a restored item are stored, and a removed one's is not: ${variant}`, async ({
    form,
  }) => {
    const album = await Album.open(form, variant)
    const removed = randomUUID()
    for (const [index, text] of ["one", removed, "three"].entries()) {
      await album.add("abc"[index])
      await album.choose(index, text)
    }
    await album.press(1, "Remove")
    await album.press(1, "Remove")
    await album.undo()
    await album.press(0, "Duplicate")
    expect(files(await album.save())).toEqual([
      ["a", "one"],
      ["a", "one"],
      ["c", "three"],
    ])
    expect(await blobsNamed(removed)).toBe(0)
    expect(await fetched(form, /direct_uploads/)).toHaveLength(variant === "direct_upload" ? 3 : 0)
  })

  test(`a removed record's file is purged, and the one chosen for it is not uploaded: ${variant}`, async ({ form }) => {
    const album = await Album.open(form, variant)
    const [old, chosen] = [randomUUID(), randomUUID()]
    for (const [index, text] of [old, "two"].entries()) {
      await album.add("ab"[index])
      await album.choose(index, text)
    }
    await album.save()
    expect(await blobsNamed(old)).toBe(1)

    await album.edit()
    await album.choose(0, chosen)
    await album.press(0, "Remove")
    // A stored file is in no field, so a copy has none.
    await album.press(0, "Duplicate")
    expect(files(await album.save())).toEqual([
      ["b", "two"],
      ["b", null],
    ])
    expect([await blobsNamed(old), await blobsNamed(chosen)]).toEqual([0, 0])
  })
}
