# frozen_string_literal: true

module NestedFormStimulus
  module Views
    # One call of nested_error_summary.
    class ErrorSummary
      def initialize(view, form, html)
        @view, @form, @html = view, form, html
        @texts = view.nested_form_texts
        @namespace = form.options[:namespace]
        @expected = find_errors
      end

      def any?
        @expected.any?
      end

      # The summary usually comes before the fields. Until these are printed, it expects Rails' own ids.
      def draft
        @draft ||= markup(@expected) do |found|
          name = found.error.field_names.first
          ErrorFields.id_for(name, @namespace) if name
        end
      end

      def complete(fields)
        markup(find_errors) do |found|
          control = control_for(found, fields)
          control["id"] ||= ErrorFields.id_for(control.name, @namespace) if control
        end
      end

      private

      def find_errors
        ErrorWalk.new(Printing.of(@view), @texts).errors_in(@form.object, @form.object_name)
      end

      # An error with no field of its own leads to the first field of its list or its item.
      def control_for(found, fields)
        error = found.error
        return unless error.object_name

        own = fields.of(error, @namespace).first || fields.first_under(error.list_name)
        own || (fields.first_under(error.object_name) if found.item_names.any?)
      end

      # The block gives the id that an error links to.
      def markup(errors)
        items = errors.map do |found|
          text = @texts.error_at(found.item_names, found.error.full_message)
          id = yield found
          @view.content_tag(:li, id ? @view.content_tag(:a, text, "href" => "##{id}", "data-turbo" => "false") : text)
        end
        own = {"class" => "nested-form-error-summary", "role" => "alert"}
        @view.content_tag(:div, @view.content_tag(:ul, @view.safe_join(items)), Markup.attributes(@html, own))
      end
    end
  end
end
