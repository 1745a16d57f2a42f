# frozen_string_literal: true

module NestedFormStimulus
  module Views
    # Refuses a list with a `group:` whose moves Rails would answer with a 404.
    class GroupCheck
      # `outer` has the lists of the same group around this one, which the advice names too.
      def initialize(list, outer)
        @list, @outer = list, outer
      end

      def run
        return unless @list.association.is_a?(ActiveRecordAssociation) && form_for_record?

        raise ArgumentError, unowned_advice unless @list.association.owns_records?
        raise ArgumentError, advice unless accepted_by(root).include?(name)
      end

      private

      def name = @list.association.name

      # The builders around the list, outermost first.
      def builders(innermost = FormBuilders.unwrap(@list.form))
        innermost ? [*builders(innermost.options[:parent_builder]), innermost] : []
      end

      # A form object has its own ways, and an item that is printed alone, as in a Turbo Stream, does not show its model.
      def form_for_record?
        builders.first.object.is_a?(::ActiveRecord::Base) && !builders.first.object_name.to_s.include?("[")
      end

      # The outermost model with the line rules.
      def root
        models = builders.map { |builder| builder.object.class }
        models.find { |model| accepted_by(model).any? } || models.first
      end

      def accepted_by(model)
        model.try(:nested_move_associations) || []
      end

      def advice
        names = accepted_by(root) | [*@outer, @list].map { |list| list.association.name }
        source = " That method comes with the gem nested_form_stimulus." unless root.respond_to?(:accepts_nested_moves_for)
        "nested_list :#{name} has a group, but Rails would refuse a moved record. " \
          "Add `accepts_nested_moves_for #{names.map(&:inspect).join(", ")}` to #{root}.#{source}"
      end

      def unowned_advice
        "nested_list :#{name} cannot have a group, as only the records of a has_many or a has_one can move. " \
          "For a has_many :through, list the join records."
      end
    end
  end
end
