import { Feature } from "../feature.js"

/** Fills items from cells that were copied in a spreadsheet. */
export class Paste extends Feature {
  static actions = ["paste"]

  paste(_event: ClipboardEvent): void {}
}
