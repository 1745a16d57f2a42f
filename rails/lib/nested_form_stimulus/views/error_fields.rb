# frozen_string_literal: true

module NestedFormStimulus
  module Views
    # Finds the fields that errors are about, in some printed HTML.
    class ErrorFields
      # The id that Rails gives a field of this name.
      def self.id_for(name, namespace)
        [namespace, name.gsub(/\]\[|[^-a-zA-Z0-9:.]/, "_").delete_suffix("_")].compact.join("_")
      end

      def initialize(html)
        @controls = Controls.new(html)
        @shown = @controls.reject(&:hidden?)
        # The parts of a date, as `due(1i)`, and the boxes of `tags[]` are one field.
        @by_name = @shown.group_by { |control| control.name.delete_suffix("[]").sub(/\(\d\w?\)\]\z/, "]") }
        @by_id = @shown.group_by { |control| control["id"] }
      end

      # An editor such as Trix has the field's id, and posts through a hidden input.
      def of(error, namespace)
        found = error.field_names.filter_map { |name| @by_name[name] || @by_id[ErrorFields.id_for(name, namespace)] }
        found.first || []
      end

      def first_under(prefix)
        @shown.find { |control| control.name.start_with?("#{prefix}[") && !control["disabled"] }
      end

      def to_html
        @controls.to_html
      end
    end
  end
end
