/** A mistake in the markup or the data. Its message names the cause and the fix. */
export class Misuse extends Error {}

export function report(message: string, element: Element): void {
  console.error(`nested-form: ${message}`, element)
}

export function warn(message: string, element: Element): void {
  console.warn(`nested-form: ${message}`, element)
}

/** Runs the work, and turns a misuse into one console error and a null result. */
export function reporting<Result>(element: Element, work: () => Result): Result | null {
  try {
    return work()
  } catch (error) {
    if (!(error instanceof Misuse)) throw error
    report(error.message, element)
    return null
  }
}
