# frozen_string_literal: true

module NestedFormStimulus
  module Views
    # Errors may be printed before their fields. So each printout is a draft, until the item or the form around it ends.
    class WaitingErrors
      # Rails offers no hook at the end of a form. Only a view that prints errors gets this one.
      module FormEnding
        private

        def form_tag_with_body(html_options, content)
          super(html_options, Printing.of(self).waiting_errors.complete(content))
        end
      end

      def initialize
        @printouts = []
      end

      # Returns the draft, or nil if there are no errors.
      def add(printout, f)
        return unless printout.any?

        f.instance_variable_get(:@template).extend(FormEnding)
        @printouts << printout
        printout.draft
      end

      # Completes the drafts that this HTML holds.
      def complete(html)
        return html unless html&.html_safe?

        held, @printouts = @printouts.partition { |printout| html.include?(printout.draft) }
        return html if held.empty?

        fields = ErrorFields.new(html)
        finals = held.map { |printout| [printout.draft.to_str, printout.complete(fields).to_str] }
        finals.reduce(fields.to_html) { |text, (draft, final)| text.sub(draft) { final } }.html_safe
      end
    end
  end
end
