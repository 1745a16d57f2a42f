/** Undefined for broken JSON. `trim` also takes off a byte-order mark. */
export function parseJSON(json: string): unknown {
  try {
    return JSON.parse(json.trim())
  } catch {
    return undefined
  }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value)
}
