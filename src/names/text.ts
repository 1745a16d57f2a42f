export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")
}

/** Fills each `{token}` in one pass, so a value that looks like a token stays text. Unknown tokens stay too. */
export function fillTokens(pattern: string, valueOf: (token: string) => string | number | undefined): string {
  return pattern.replace(/\{([^{}]+)\}/g, (written, token: string) => String(valueOf(token) ?? written))
}
