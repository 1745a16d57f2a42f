# frozen_string_literal: true

module NestedFormStimulus
  module Views
    # A record's deletion flag. A removed record that has errors must come back in sight, or every save would fail.
    class RemovalFlag
      def initialize(record, name)
        @record, @name = record, name
      end

      def shown_set?
        set? && !refused?
      end

      def refused?
        set? && @record.try(:errors).present?
      end

      # Clears the flag on the record itself, for the fields that the app prints. `restore` sets it again.
      def lift
        @was_marked = @record.instance_variable_get(:@marked_for_destruction)
        @former_value = value
        write(marked: false, value: false)
      end

      def restore
        write(marked: true, value: @former_value)
      end

      private

      def set?
        !!ActiveModel::Type::Boolean.new.cast(value)
      end

      def value
        @record.respond_to?(@name) ? @record.public_send(@name) : @record.try(:marked_for_destruction?)
      end

      def write(marked:, value:)
        @record.try(:"#{@name}=", value) unless @record.frozen?
        # Active Record can only take the mark back by reloading, which would lose what the person typed.
        @record.instance_variable_set(:@marked_for_destruction, marked) if @was_marked
      end
    end
  end
end
