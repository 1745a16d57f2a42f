# frozen_string_literal: true

require_relative "shipped_texts"

# scripts/join_helper.mjs joins these parts, in this order, into rails/nested_form_helper.rb.
require_relative "views/keywords"
require_relative "views/qualified_constants"
require_relative "views/list_helpers"
require_relative "views/button_helpers"
require_relative "views/error_helpers"
require_relative "views/text_helpers"
require_relative "views/form_builders"
require_relative "views/markup"
require_relative "views/locale_texts"
require_relative "views/controls"
require_relative "views/printing"
require_relative "views/nested_association"
require_relative "views/active_record_association"
require_relative "views/value_array"
require_relative "views/association_guard"
require_relative "views/blank_records"
require_relative "views/removal_flag"
require_relative "views/hidden_fields"
require_relative "views/list_records"
require_relative "views/list_order"
require_relative "views/list_templates"
require_relative "views/list_items"
require_relative "views/value_items"
require_relative "views/template_trial"
require_relative "views/template_loan"
require_relative "views/group_check"
require_relative "views/list_attributes"
require_relative "views/list_markup"
require_relative "views/list"
require_relative "views/bare_list"
require_relative "views/record_error"
require_relative "views/error_fields"
require_relative "views/error_walk"
require_relative "views/error_summary"
require_relative "views/item_errors"
require_relative "views/waiting_errors"

module NestedFormStimulus
  # The view helpers. The manual is docs/rails_helper.md.
  module Helper
    extend Views::QualifiedConstants
    include Views::ListHelpers
    include Views::ButtonHelpers
    include Views::ErrorHelpers
    include Views::TextHelpers

    private

    def nested_form_shipped_texts(locale)
      ShippedTexts.for(locale)
    end
  end
end
