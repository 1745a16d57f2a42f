import type { Context, Entry } from "../../conventions/convention.js"

const LOOKS_LIKE_A_KEY = /(^|_)(id|pk|ptr|uu?id|key|code|slug|sku|isbn)$/i
const SAMPLE_SIZE = 20

/**
 * A formset does not say which field is the primary key. It is one that tells the saved forms from each other and from
 * `empty_form`. Django prints it as a hidden input after the form's own fields, unless the form shows it.
 */
export function inferPrimaryKey(initialForms: Entry[], templateValues: Context["templateValues"]): string {
  const forms = initialForms.slice(0, SAMPLE_SIZE)
  const fields = [...(forms[0]?.fields ?? [])].filter(([name]) => name !== "ORDER" && name !== "DELETE")
  if (forms.length === 0) return ["id", "uuid", "pk"].find((name) => templateValues(name, "").length > 0) ?? "id"
  if (forms[0]!.fields.has("id")) return "id"

  const isDistinct = (name: string): boolean => {
    const values = forms.map(({ fields }) => fields.get(name)?.controls.at(-1)?.value ?? "")
    const others = ["", ...templateValues(name, "")]
    return new Set(values).size === forms.length && !values.some((value) => others.includes(value))
  }
  const hidden = fields.filter(([, { isHidden }]) => isHidden).map(([name]) => name)
  const typed = fields.filter(([, { holders }]) => /^(text|number)$/.test(holders[0]!.type)).map(([name]) => name)
  const [hiddenKeys = [], typedKeys = []] = [hidden, typed].map((names) => names.filter(isDistinct))
  const isNamedSo = (name: string): boolean => LOOKS_LIKE_A_KEY.test(name)
  // Only a model formset has the parent's hidden key, and then one of the visible fields must be the form's own.
  const firstTyped = hidden.length > 0 ? typedKeys[0] : undefined
  // The key that Django adds is blank in `empty_form`, unlike a hidden field with a default.
  const lastHidden = hiddenKeys.findLast((name) => !templateValues(name, "").some(Boolean))
  return hiddenKeys.findLast(isNamedSo) ?? lastHidden ?? typedKeys.find(isNamedSo) ?? firstTyped ?? "id"
}
