import { Misuse } from "../dom/errors.js"
import { ATTR, PREFIX } from "../dom/markers.js"
import type { Change } from "../list/change.js"
import { Feature } from "../list/features/feature.js"
import type { Params } from "../list/features/hooks.js"
import type { Service } from "../list/features/services.js"
import { valueAttribute } from "../list/settings.js"

// A test compares these with the full build.
export const FULL_BUILD_METHODS =
  "undo duplicate moveUp moveDown sort copyDown reset duplicateItem moveItem updatePositions toJSON clear paste expandAll collapseAll updateItem setItems".split(
    " ",
  )
const VALUES =
  `sortable sortHandle positionField positionStart animation animationDuration items initial defaults namePattern
  reindex startIndex indexStep countFrom countBy keepEdits`.split(/\s+/)
const MARKERS = ["number", "attr-", "field", "frozen", "unique", "text", "copy"]

export function needsFullBuild(subject: string): string {
  return `${subject} needs the full build. Import "nested-form-stimulus" in place of "nested-form-stimulus/core".`
}

/** The core build's answer to markup that asks for more than it has. */
export class FullBuildOnly extends Feature implements Service<"filling"> {
  static service = "filling" as const

  // So that their buttons, like all of ours, do not submit the form.
  static actions = FULL_BUILD_METHODS

  override render({ isRescan }: Change): void {
    if (!isRescan) return
    const { element, kind, scan } = this.list
    const lacking = [
      ...VALUES.map((name) => valueAttribute(kind.identifier, name)).filter((name) => element.hasAttribute(name)),
      ...MARKERS.map((name) => PREFIX + name).filter((marker) =>
        marker === ATTR ? scan.mentions(marker) : scan.hasMarker(marker),
      ),
      ...scan.targets("data").map(() => "The data target"),
    ]
    for (const subject of lacking) this.list.reportOnce(needsFullBuild(subject))
  }

  readData(): never {
    throw new Misuse(needsFullBuild("Item data"))
  }

  override willAct(params: Params): void {
    if (params.get("url")) throw new Misuse(needsFullBuild("The url param"))
  }
}
