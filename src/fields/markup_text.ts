/** What a person reads in rich text, on one line. */
export function plainTextOf(markup: string): string {
  // A template's content loads no image and runs no script.
  const template = document.createElement("template")
  try {
    template.innerHTML = markup
  } catch {
    // Trusted Types forbid parsing. Entities then stay as they are written.
    template.content.append(markup.replace(/<[^>]*>/g, " "))
  }
  for (const block of template.content.querySelectorAll("br,div,p,li,tr,td,th,h1,h2,h3,h4,h5,h6,pre,blockquote")) {
    block.before(" ")
    block.after(" ")
  }
  return template.content.textContent.replace(/\s+/g, " ").trim()
}
