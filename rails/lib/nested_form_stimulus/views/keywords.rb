# frozen_string_literal: true

module NestedFormStimulus
  module Views
    IDENTIFIER = "nested-form"
    ITEM_CLASS = "nested-fields"
    HANDLE_CLASS = "nested-form-handle"

    # The controller's values.
    VALUES = %i[
      min max limit_behavior wrapper_class wrapper_selector sortable sort_handle position_field position_start
      animation animation_duration a11y focus messages destroy_field id_field token_field items initial defaults keep_edits
      name_pattern reindex start_index index_step count_from count_by group history
    ].freeze

    # The keywords that shape the markup.
    OPTIONS = %i[
      add add_html partial locals html container_html before after empty table head foot
      records blank templates template_depth identifier fields_for
    ].freeze
  end
end
