# frozen_string_literal: true

module NestedFormStimulus
  module Views
    # The helpers that print the errors of a failed save. With no errors, they print nothing.
    module ErrorHelpers
      # An item's own errors, which describe their fields to a screen reader.
      def nested_errors(f, **html)
        FormBuilders.check(f, "nested_errors")
        f = FormBuilders.unwrap(f)
        printing = Printing.of(self)
        printing.waiting_errors.add(ItemErrors.new(self, f, html), f) unless printing.in_template?
      end

      # The errors of the whole form. Each names its item's place, and links to its field.
      def nested_error_summary(form, **html)
        FormBuilders.check(form, "nested_error_summary")
        form = FormBuilders.unwrap(form)
        Printing.of(self).waiting_errors.add(ErrorSummary.new(self, form, html), form)
      end
    end
  end
end
