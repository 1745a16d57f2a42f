# frozen_string_literal: true

module NestedFormStimulus
  module Models
    module Moves
      # Changes what a has_many or a has_one holds in memory. Active Record's own `<<` and `delete` write at once.
      module Targets
        class << self
          # Nested attributes may query under strict loading too.
          def load(association)
            association.send(:skip_strict_loading) { association.load_target }
            held_by(association)
          end

          def held_by(association)
            association.reflection.collection? ? association.target.dup : [association.target].compact
          end

          def replace(association, records)
            if association.reflection.collection?
              association.target.replace(records)
            else
              association.target = records.last
            end
          end

          # The record takes the place of any copy that the association has loaded.
          def add(association, record)
            replace(association, load(association).reject { |held| held == record } << record)
          end

          def remove(association, record)
            replace(association, held_by(association).reject { |held| held.equal?(record) })
          end

          # The key under which a posted id finds its record.
          def identity(model, id)
            [model.base_class, Array(id).map(&:to_s)]
          end

          def saved_by_identity(records)
            records.select(&:persisted?).index_by { |record| identity(record.class, record.id) }
          end
        end
      end
    end
  end
end
