# frozen_string_literal: true

module NestedFormStimulus
  module Models
    module Moves
      # What a rollback does not take back in memory: the associations' records, the counters and the lock versions.
      class Checkpoint
        Number = Struct.new(:record, :column, :stored, :assigned)

        def initialize(root, layout)
          @layout = layout
          @numbers = [root, *layout.records].flat_map { |record| numbers_of(record) }
        end

        def restore
          @layout.restore
          @numbers.reject { |number| number.record.frozen? }.each do |number|
            number.record[number.column] = number.stored
            number.record.clear_attribute_changes([number.column])
            number.record[number.column] = number.assigned
          end
        end

        private

        def numbers_of(record)
          columns = columns_of(record.class).select { |column| record.has_attribute?(column) }
          columns.map { |column| Number.new(record, column, record.attribute_in_database(column), record[column]) }
        end

        def columns_of(model)
          @columns ||= {}
          @columns[model] ||= [
            *model.reflect_on_all_associations(:has_many).map(&:counter_cache_column),
            *model.column_names.select { |column| model.counter_cache_column?(column) },
            *(model.locking_column if model.locking_enabled?)
          ].uniq - model.readonly_attributes.to_a
        end
      end
    end
  end
end
