# frozen_string_literal: true

module NestedFormStimulus
  module Views
    # `nested_items form, :tasks, add: "…"`, whose controller element and values are written by hand.
    class BareList < List
      def fields_method
        :fields_for
      end

      # It has no element to print messages on.
      def offered_texts
        nil
      end

      private

      # It has no element to put the marker on.
      def ask_for_loan
      end

      def markup
        ListMarkup.new(@view, self, @options).bare_content
      end

      # Whether the list is ordered cannot be seen from here.
      def in_order(records)
        order.as_posted(records) || order.sort_by_rank(records) { |record| record.try(:position) }
      end

      def blank(klass)
        association.model ? (klass || association.model).new : super
      end
    end
  end
end
