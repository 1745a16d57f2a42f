import { isNamedControl, nameOf } from "../../fields/control.js"

/** Chromium knows a form by its first two names, and restores nothing if a move has changed them. */
export function signatureOf({ elements }: HTMLFormElement): string[] {
  const names: string[] = []
  for (let index = 0; names.length < 2 && elements[index]; index++) {
    if (isNamedControl(elements[index]!)) names.push(nameOf(elements[index]!))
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
