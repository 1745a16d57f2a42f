// Joins the gem's view helpers into the one file that an app with no gem copies.
import { readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { ROOT } from "./system.mjs"

const LIB = join(ROOT, "rails/lib/nested_form_stimulus")
const PART = /^module NestedFormStimulus\n {2}module Views\n(?<body>.*)\n {2}end\nend\n$/ms

const read = (name) => readFileSync(join(LIB, `${name}.rb`), "utf8")
const captures = (text, pattern) => Array.from(text.matchAll(pattern), ([, capture]) => capture)

/** A part's code, without the two modules around it. */
function bodyOf(name) {
  const body = PART.exec(read(name))?.groups.body
  if (!body) throw new Error(`${name}.rb cannot be joined. Put all its code in NestedFormStimulus, then in Views.`)
  return body.replace(/^(?=.)/gm, "  ")
}

/** The text of rails/nested_form_helper.rb. It defines only NestedFormHelper, so Rails can reload it. */
export function joinedHelper() {
  const entry = read("helper")
  const parts = captures(entry, /^require_relative "(views\/\w+)"$/gm).map(bodyOf)
  const mixins = captures(entry, /^ +((?:include|extend) Views::\w+)$/gm).map((line) =>
    line.replace(/(\w+) /, "  $1 singleton_class::"),
  )
  return `# frozen_string_literal: true

# View helpers for nested-form-stimulus. The manual is docs/rails_helper.md in that package.
# The package's build joins this file from the parts in its rails/lib/nested_form_stimulus/views.
module NestedFormHelper
  # A view sees the constants of its helpers ahead of the app's, but not those of a singleton class.
  class << self
    module Views
${parts.join("\n\n")}
    end
  end

${mixins.join("\n")}
end
`
}

const isCommand = process.argv[1] === fileURLToPath(import.meta.url)
if (isCommand) writeFileSync(join(ROOT, "rails/nested_form_helper.rb"), joinedHelper())
