# frozen_string_literal: true

# scripts/join_helper.mjs joins these parts, in this order, into rails/nested_form_helper.rb.
require_relative "views/keywords"
require_relative "views/list_helpers"
require_relative "views/button_helpers"
require_relative "views/markup"
require_relative "views/list"
require_relative "views/bare_list"

module NestedFormStimulus
  # The view helpers. The manual is docs/rails_helper.md.
  module Helper
    # This keeps constants such as NestedFormHelper::VALUES within reach.
    include Views
    include Views::ListHelpers
    include Views::ButtonHelpers
  end
end
