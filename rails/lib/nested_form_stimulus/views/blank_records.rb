# frozen_string_literal: true

module NestedFormStimulus
  module Views
    # Makes the records that a list's templates show.
    class BlankRecords
      def initialize(association, given)
        @association, @given = association, given
      end

      def make(klass)
        return @association.new_record(klass || declared_model) unless @given

        @association.blank_for(@given.is_a?(Proc) ? call_given(klass) : @given)
      end

      # `blank: project.tasks.build`, with no lambda, has added its record before the list is printed.
      def stray?(record)
        return false unless record.equal?(@given) && @association.collection?

        record.try(:new_record?) && record.errors.empty? && @association.posted.exclude?(record)
      end

      private

      def call_given(klass)
        arguments = [klass].first(@given.arity.abs)
        @association.keeping_records { @given.call(*arguments) }
      end

      def declared_model
        return @association.model if @association.model

        raise ArgumentError, "nested_list cannot tell what a new item of #{@association.name} is. " \
          "Add blank: #{@association.singular.camelize}.new."
      end
    end
  end
end
