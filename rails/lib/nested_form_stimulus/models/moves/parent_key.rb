# frozen_string_literal: true

module NestedFormStimulus
  module Models
    module Moves
      # One foreign key of a record, which changes from one parent to another. Either parent may be nil.
      class ParentKey
        # What a belongs_to needs for a move.
        module Pointer
          attr_writer :former_parent

          # The usual writer would also add the record to the parent's inverse association, which may be another list.
          def point_at(parent)
            self.target = parent
            @updated = parent&.new_record?
          end

          # Active Record would count down in the database alone. The parent in memory would then have an old
          # lock version, and saving or destroying it in the same transaction would fail.
          def decrement_counters_before_last_save
            return super unless left_former_parent?

            # Counting would hide that the form had an old version of the parent.
            raise ActiveRecord::StaleObjectError.new(@former_parent, "update") if stale?(@former_parent)

            @former_parent.increment!(reflection.counter_cache_column, -1, touch: reflection.options[:touch])
          end

          private

          def stale?(parent)
            parent.locking_enabled? && parent.attribute_changed?(parent.class.locking_column)
          end

          def left_former_parent?
            return false unless @former_parent&.persisted?

            former_key = Array(reflection.foreign_key).map { |column| owner.attribute_before_last_save(column) }
            former_key == Array(primary_key(@former_parent.class)).map { |column| @former_parent[column] }
          end
        end

        attr_reader :record

        def initialize(record, reflection, from:, to:)
          @record, @reflection, @from, @to = record, reflection, from, to
          @stored = values_for(nil).to_h { |column, _| [column, record.attribute_in_database(column)] }
        end

        def changes? = @to&.new_record? || values_for(@to) != @stored

        def apply = point_at(@to, values_for(@to))

        def revert = point_at(@from, @stored)

        # Writes the key and the counters alone, for a record that the save does not reach.
        def write
          revert
          pointers_to(@from).each(&:decrement_counters)
          apply
          record.update_columns(values_for(@to))
          pointers_to(@to).each(&:increment_counters)
        end

        private

        def point_at(parent, values)
          return if record.frozen?

          values.each { |column, value| record[column] = value }
          pointers.each do |pointer|
            pointer.former_parent = (@from if fits?(pointer, @from))
            fits?(pointer, parent) ? pointer.point_at(parent) : pointer.reset
          end
        end

        # A new parent has no id yet. Active Record fills the key in once it has saved that parent.
        def values_for(parent)
          columns = Array(@reflection.foreign_key).zip(Array(@reflection.active_record_primary_key))
          values = columns.to_h { |column, parent_column| [column.to_s, parent&.[](parent_column)] }
          values[@reflection.type] = parent&.class&.polymorphic_name if @reflection.type
          values
        end

        # They are found by their columns, as the association may have no inverse_of.
        def pointers
          columns = Array(@reflection.foreign_key).map(&:to_s)
          reflections = record.class.reflect_on_all_associations(:belongs_to)
          reflections = reflections.select { |reflection| Array(reflection.foreign_key).map(&:to_s) == columns }
          reflections.map { |reflection| record.association(reflection.name).extend(Pointer) }
        end

        def pointers_to(parent) = pointers.select { |pointer| parent.nil? || fits?(pointer, parent) }

        def fits?(pointer, parent)
          parent && (pointer.reflection.polymorphic? || parent.is_a?(pointer.reflection.klass))
        end
      end
    end
  end
end
