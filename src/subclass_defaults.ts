import { DEFAULTS } from "./list/settings.js"
import type { NestedFormOptions } from "./options.js"

/** The defaults that the subclasses of `base` declare in their `static values`, the nearest winning. */
export function subclassDefaults(subclass: object, base: object): Partial<NestedFormOptions> {
  if (subclass === base) return {}
  const declared: Record<string, unknown> = Object.getOwnPropertyDescriptor(subclass, "values")?.value ?? {}
  const defaults = Object.entries(declared)
    .map(([name, definition]) => [name, defaultIn(definition)] as const)
    .filter(([name, value]) => value !== undefined && value !== DEFAULTS[name as keyof NestedFormOptions])
  return { ...subclassDefaults(Object.getPrototypeOf(subclass), base), ...Object.fromEntries(defaults) }
}

// Stimulus takes a type, a default, or an object with either.
function defaultIn(definition: unknown): unknown {
  if (typeof definition === "function") return undefined
  const { type, default: value } = Object(definition) as { type?: unknown; default?: unknown }
  return type || value !== undefined ? value : definition
}
