# frozen_string_literal: true

module NestedFormStimulus
  module Views
    # Makes the records that a list's templates show.
    class BlankRecords
      def initialize(association, given)
        @association, @given = association, given
      end

      # The record knows its parent, as a built one does, but the parent's association does not gain it.
      def make(klass)
        return call_given(klass) if @given.is_a?(Proc)
        return @given if @given
        return klass.new if klass && !@association.reflection

        (klass || declared_model).new do |record|
          @association.owner.association(@association.name).initialize_attributes(record)
        end
      end

      # `blank: project.tasks.build`, with no lambda, has added its record before the list is printed.
      def stray?(record)
        return false unless record.equal?(@given) && @association.reflection&.collection?

        record.new_record? && record.errors.empty? && @association.posted.exclude?(record)
      end

      private

      def call_given(klass)
        arguments = [klass].first(@given.arity.abs)
        AssociationGuard.new(@association).protect { @given.call(*arguments) }
      end

      def declared_model
        return @association.model if @association.model

        raise ArgumentError, "nested_list cannot tell what a new item of #{@association.name} is. " \
          "Add blank: #{@association.singular.camelize}.new."
      end
    end
  end
end
