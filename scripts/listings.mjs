/** The files that a page of the docs shows: each has its path in bold, above its code. */
export function listings(markdown) {
  const pattern = /\*\*`(.+?)`\*\*\n\n(?:<!--.*\n)?```\w+\n([^]*?)```/g
  return [...markdown.matchAll(pattern)].map(([, path, code]) => ({ path, code }))
}

/** The arguments of each command by which a page generates code or migrates. */
export function railsCommands(markdown) {
  return [...markdown.matchAll(/^bin\/rails ((?:generate |db:).*)$/gm)].map(([, line]) => line.split(" "))
}
