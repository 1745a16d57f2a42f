import { type Control, isNamedControl, nameOf } from "../../fields/control.js"

/** Chromium knows a form by its first two names, and restores nothing if a move has changed them. */
export function signatureOf(form: HTMLFormElement): string[] {
  const names: string[] = []
  // Reading any property of a form makes the browser index all its controls. A walker reads none.
  const walker = document.createTreeWalker(document, NodeFilter.SHOW_ELEMENT)
  while (names.length < 2 && walker.nextNode()) {
    const control = walker.currentNode as Control
    if (!(control instanceof HTMLFormElement) && isNamedControl(control) && control.form === form)
      names.push(nameOf(control))
  }
  return names
}

/** Gives the form this signature, with inputs that post nothing. Returns them. */
export function sign(form: HTMLFormElement, names: string[]): Element[] {
  if (String(signatureOf(form)) === String(names)) return []
  const inputs = names.map((name) =>
    Object.assign(document.createElement("input"), { type: "hidden", name, disabled: true }),
  )
  form.prepend(...inputs)
  return inputs
}
