# frozen_string_literal: true

module NestedFormStimulus
  module Views
    # One call of nested_errors.
    class ItemErrors
      def initialize(view, f, html)
        @view, @f, @html = view, f, html
        @errors = RecordError.own(f.object, f.object_name)
        @namespace = f.options[:namespace]
      end

      def any?
        @errors.any?
      end

      # A copy that the browser makes from an item's own markup finds the messages by their classes, and drops them.
      def draft
        @draft ||= begin
          items = @errors.each_with_index.map do |error, index|
            @view.content_tag(:li, error.full_message, id: id_at(index), class: "nested-form-error")
          end
          @view.content_tag(:ul, @view.safe_join(items), Markup.attributes(@html, "class" => "nested-form-errors"))
        end
      end

      # Ties the fields to their messages, which stay as they are.
      def complete(fields)
        @errors.each_with_index do |error, index|
          fields.of(error, @namespace).each do |control|
            control["aria-invalid"] = "true"
            control["aria-describedby"] = (control["aria-describedby"].to_s.split | [id_at(index)]).join(" ")
          end
        end
        draft
      end

      private

      def id_at(index)
        "#{ErrorFields.id_for(@f.object_name.to_s, @namespace)}_error_#{index}"
      end
    end
  end
end
