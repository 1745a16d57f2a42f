# frozen_string_literal: true

module NestedFormStimulus
  module Views
    # Picks the records that a list shows: all of the association, or those that `records:` gives.
    class ListRecords
      def initialize(association, given)
        @association, @given = association, given
        @records = association.records(given)
        @missed = association.missed_by(given)
      end

      # Several lists may share an association. A new record that no query finds shows in the first list that fits it.
      def to_a(taken:, templates:)
        return @records if @missed.empty?

        conditions = conditions_fixed_by(templates)
        @records + (@missed - taken).select { |record| meets?(record, conditions) }
      end

      private

      # A condition on a field that the person can change says nothing of where a record was added.
      def conditions_fixed_by(templates)
        controls = Controls.new(templates)
        conditions = @given.try(:where_values_hash) || {}
        conditions.select do |attribute, _|
          fields = controls.select { |control| control.name.end_with?("[#{attribute}]") }
          fields.any? && fields.all?(&:hidden?)
        end
      end

      def meets?(record, conditions)
        conditions.all? do |attribute, wanted|
          type = record.class.type_for_attribute(attribute)
          [wanted].flatten.any? { |value| type.cast(value) == record[attribute] }
        end
      end
    end
  end
end
