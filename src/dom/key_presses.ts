/** Safari ends the composition before it fires the key that confirms it, and gives that key this code. */
const INPUT_METHOD_CODE = 229

/** Whether an input method has taken the key, to choose or confirm its text. */
export function isForInputMethod(event: Event): boolean {
  return event instanceof KeyboardEvent && (event.isComposing || event.keyCode === INPUT_METHOD_CODE)
}

/**
 * Ignores an Enter or a Space that stays down after this event. An action moves the focus, so the repeats would press
 * the next Remove button, or submit the form from a new field.
 */
export function ignoreHeldKey({ type }: Event): void {
  if (type === "click" || type.startsWith("key")) addEventListener("keydown", ignoreRepeat, true)
}

function ignoreRepeat(event: KeyboardEvent): void {
  if (event.key !== "Enter" && event.key !== " ") return
  if (!event.repeat) return removeEventListener("keydown", ignoreRepeat, true)
  event.preventDefault()
  event.stopPropagation()
}

/** Whether the keys are Ctrl+Z or Cmd+Z, with or without Shift. */
export function isCommandZ({ key, code, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  // A keyboard without Latin letters has its shortcuts where the Latin ones would be.
  const isZ = /^[ -~]$/.test(key) ? key.toLowerCase() === "z" : code === "KeyZ"
  return isZ && (ctrlKey || metaKey) && !altKey
}
