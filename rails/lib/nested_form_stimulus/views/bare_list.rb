# frozen_string_literal: true

module NestedFormStimulus
  module Views
    # `nested_items form, :tasks, add: "…"`, whose controller element and values are written by hand.
    class BareList < List
      private

      def markup
        with_placeholders(@view.safe_join([container, *template_tags, *add_buttons]))
      end

      # Whether the list is ordered cannot be seen from here.
      def in_order(found)
        found.sort_by.with_index { |record, index| [record.try(:position) || Float::INFINITY, index] }
      end

      def blank(klass)
        @reflection ? (klass || @reflection.klass).new : super
      end

      def fields_method
        :fields_for
      end
    end
  end
end
