# frozen_string_literal: true

module NestedFormStimulus
  module Views
    # Whether a list is ordered, which field holds the order, and the records in that order.
    class ListOrder
      def initialize(association, options)
        @association, @options = association, options
        @used = options[:sortable] || options[:position_field]
      end

      def use!
        @used = true
      end

      # A removed item keeps its old position while the others move up, so one that comes back may share it.
      def stale!
        @stale = true
      end

      def stale?
        @stale
      end

      def field
        (@options[:position_field] == false) ? nil : @options[:position_field] || :position
      end

      # The position field that this record's item must have, if any.
      def field_for(record)
        return unless @used && field
        return field if record.respond_to?(field)

        required = @options[:position_field] || (@options[:sortable] && @association.needs_positions?)
        return unless required

        raise ArgumentError, "#{record.class} has no #{field}, so the order of #{@association.name} would not be saved. " \
          "Add that column, name another with position_field:, or pass position_field: false."
      end

      # After a failed save, Rails would list the records in their old order.
      def sort(records)
        return records unless @used && field

        as_posted(records) || sort_by_rank(records) { |record| Float(record.try(field), exception: false) }
      end

      # An empty item posts no position, so that `reject_if` can drop it. If it was kept, only the post shows its place.
      # The same goes for an item with a stale position.
      def as_posted(records)
        posted = @association.posted
        return unless posted.any? { |record| stale? || lacks_position?(record) }

        places = posted.each_with_index.to_h
        sort_by_rank(records) { |record| places[record] }
      end

      # Records of equal rank keep their order, and those with none come last.
      def sort_by_rank(records)
        records.sort_by.with_index { |record, index| [yield(record) || Float::INFINITY, index] }
      end

      private

      def lacks_position?(record)
        record.new_record? && record.respond_to?(field) && record.public_send(field).nil?
      end
    end
  end
end
