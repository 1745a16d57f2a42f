type Confirm = (message: string, form: HTMLFormElement | null, submitter: Element) => boolean | Promise<boolean>

interface TurboWindow {
  Turbo?: { config?: { forms?: { confirm?: Confirm } } }
}

export const CONFIRM_ATTRIBUTE = "data-turbo-confirm"

/** Asks through the app's own dialog if it gave Turbo one. */
export function askToConfirm(message: string, control: Element): boolean | Promise<boolean> {
  const dialog = (window as TurboWindow).Turbo?.config?.forms?.confirm
  return typeof dialog === "function" ? dialog(message, control.closest("form"), control) : confirm(message)
}
