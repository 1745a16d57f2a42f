/** Turbo ignores a refresh that its own request has caused. Any other would discard what has been typed. */
export function ownFetch(): typeof fetch {
  return (window as { Turbo?: { fetch?: typeof fetch } }).Turbo?.fetch ?? fetch
}
