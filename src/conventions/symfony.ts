/** Symfony prints the markup of a collection's new entry in this attribute. */
export const PROTOTYPE = "data-prototype"
/** Themes and macros print the `prototype_name` option in this attribute. */
export const PROTOTYPE_NAME = `${PROTOTYPE}-name`

/** What Symfony puts after the placeholder in a prototype's label: `__name__label__`. */
export const LABEL_SUFFIX = "label__"

export function parsePrototype(html: string): HTMLTemplateElement {
  const template = document.createElement("template")
  try {
    template.innerHTML = html
  } catch {
    // Trusted Types forbid parsing. The template stays empty, and the list can still copy its first item.
  }
  return template
}

/** Twig's `html_attr` escapes brackets and spaces too, which hides the names in inner prototypes. This undoes that. */
export function withPlainNames(html: string): string {
  if (!html.includes(PROTOTYPE)) return html
  const template = parsePrototype(html)
  for (const inner of template.content.querySelectorAll(`[${PROTOTYPE}]`)) {
    inner.setAttribute(PROTOTYPE, withPlainNames(inner.getAttribute(PROTOTYPE)!))
  }
  return template.innerHTML || html
}
