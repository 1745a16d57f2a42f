# frozen_string_literal: true

module NestedFormStimulus
  module Views
    # Decides whether an inner list can borrow the templates of the list around it, as the levels of a tree do.
    # It can if its own would be the same but for their names.
    class TemplateLoan
      # The keywords that change what a template holds, besides its partial and its blank record.
      SHAPING = %i[locals fields_for identifier wrapper_class wrapper_selector destroy_field token_field].freeze

      def initialize(list, options, items)
        @list, @options, @items = list, options, items
      end

      # The list whose templates are borrowed, if there is one.
      def lender_around(outer)
        return unless outer && tree_level? && outer.loan.tree_level?
        return unless outer.current.equal?(@list.association.owner)

        lender = outer.lender || outer
        lender if lender.association.model == @list.association.model && fits?(lender.loan)
      end

      protected

      def tree_level?
        association = @list.association
        association.collection? && !association.plain_values? && @options[:template_depth].nil?
      end

      def shape
        @shape ||= [
          @options.values_at(*SHAPING).map(&:presence), @list.item_tag, @list.order.field, @list.templates.classes,
          @list.association.presets, @list.association.forbids_destroy?, blank_shape, @items.source
        ]
      end

      def asks_for_positions?
        @options[:sortable] || @options[:position_field]
      end

      private

      def fits?(lent)
        lacks_positions = asks_for_positions? && !lent.asks_for_positions?
        !lacks_positions && shape == lent.shape
      end

      def blank_shape
        blank = @options[:blank]
        blank.is_a?(Proc) ? blank.source_location : [blank.class, blank.try(:attributes)]
      end
    end
  end
end
