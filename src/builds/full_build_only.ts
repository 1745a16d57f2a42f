import { MissingPacks } from "../base/missing_packs/missing_packs.js"
import { needsInAttributes } from "../base/missing_packs/needs.js"
import type { Change } from "../list/change.js"

/** The core build's answer to markup that asks for more than it has. The list goes on, and an action is refused when it runs. */
export class FullBuildOnly extends MissingPacks {
  override render({ isRescan }: Change): void {
    const needs = isRescan ? needsInAttributes(this.list) : []
    for (const { pack, subject } of needs) this.report(pack, subject)
  }

  override willRun(): void {}

  protected override reportReset(): void {}

  protected override explain(_pack: string, subject: string): string {
    return `${subject} needs the full build. Import "nested-form-stimulus" in place of "nested-form-stimulus/core".`
  }
}
