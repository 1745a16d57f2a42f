import { expect } from "../support/form_page.js"
import { connected, ORIGIN, stored } from "./support.js"

/** The form of an album, whose photos have a name, rich text and a file. */
export class Album {
  /** `variant` is one of those that AlbumsController knows. */
  static async open(form, variant = "", origin = ORIGIN) {
    await form.page.goto(`${origin}/albums/new?with=${variant}`)
    await connected(form)
    return new Album(form)
  }

  constructor(form) {
    this.form = form
    this.page = form.page
  }

  photo(index) {
    return this.page.locator(".nested-fields:visible").nth(index)
  }

  press(index, label) {
    return this.photo(index).getByRole("button", { name: label, exact: true }).click()
  }

  add(name) {
    return this.form.add(name, "Add photo")
  }

  /** Each editor has an Undo button too. */
  undo() {
    return this.form.button("Undo").last().click()
  }

  /** Types at the end of a photo's caption. */
  async write(index, text) {
    await this.photo(index).locator("trix-editor").click()
    await this.page.keyboard.press("End")
    await this.page.keyboard.type(text)
    await expect(this.photo(index).locator("trix-editor")).toContainText(text)
  }

  /** Chooses a file whose name and contents are `text`. */
  choose(index, text) {
    return this.photo(index)
      .getByLabel("File", { exact: true })
      .evaluate((input, text) => {
        const chosen = new DataTransfer()
        chosen.items.add(new File([text], text, { type: "text/plain" }))
        input.files = chosen.files
        input.dispatchEvent(new Event("change", { bubbles: true }))
      }, text)
  }

  /** Saves, and returns the photos that the database then holds. */
  async save() {
    await this.form.click("Save")
    const { origin, pathname } = new URL(await this.#editLink.evaluate(({ href }) => href))
    return stored(pathname.replace("/edit", ""), origin)
  }

  async failToSave() {
    await this.form.click("Save")
    await expect(this.page.getByRole("alert")).toContainText("can't be blank")
    await connected(this.form)
  }

  async edit() {
    await this.#editLink.click()
    await connected(this.form)
  }

  get #editLink() {
    return this.page.getByRole("link", { name: "Edit" })
  }
}

/** Each photo as "name: caption", without the <div> that Trix puts around a paragraph. */
export const captions = (photos) =>
  photos.map(({ name, caption }) => `${name}: ${(caption ?? "").replace(/<\/?div>/g, "")}`)
