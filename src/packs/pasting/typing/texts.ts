import { HTML } from "../../../dom/markers.js"
import { showing } from "../../../fields/kinds/editable.js"
import { asHeldBy } from "../../../fields/kinds/text.js"
import { widgetOf } from "../../../fields/widgets/widgets.js"
import type { Typing } from "./typing.js"

export const textTyping: Typing = {
  reader({ holder: model }) {
    const { holdsMarkup, valueOfText = asHeldBy } = widgetOf(model) ?? {}
    return (typed, { holder }) => {
      const state = holdsMarkup ? asMarkup(typed) : valueOfText(holder, typed)
      if (state === undefined) return undefined
      // The browser holds only real typing to `maxlength`.
      const isTooLong = holder.maxLength >= 0 && state.length > holder.maxLength
      return isTooLong ? undefined : [[holder, state]]
    }
  },
}

export const editableTyping: Typing = {
  reader: () => (typed, field) => showing(field, field.holder.hasAttribute(HTML) ? asMarkup(typed) : typed),
}

function asMarkup(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll("\n", "<br>")
}
