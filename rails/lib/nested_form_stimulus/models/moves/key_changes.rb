# frozen_string_literal: true

require_relative "parent_key"

module NestedFormStimulus
  module Models
    module Moves
      # Works out the foreign keys that some moves change.
      class KeyChanges
        class << self
          # A record that moves into `has_many :done_cards, -> { where(done: true) }` is done, as one built there is.
          def fit_scope(record, destination)
            attributes = scope_of(destination).scope_for_create.except(record.class.inheritance_column)
            attributes.each { |name, value| record[name] = value if record.has_attribute?(name) }
          end

          def scope_of(association)
            everything = association.klass.unscoped
            association.reflection.scope ? association.reflection.scope_for(everything, association.owner) : everything
          end
        end

        def initialize(before, after, moves)
          @before, @after = before, after
          @moved = Set.new.compare_by_identity.merge(moves.map(&:record))
          @conditions = {}.compare_by_identity
        end

        def to_a
          @after.records.select { |record| carried?(record) }.flat_map { |record| keys_of(record) }
        end

        private

        def carried?(record)
          return false unless record.persisted? && @before.include?(record)

          [record, *@after.parents_of(record)].any? { |carrier| @moved.include?(carrier) }
        end

        def keys_of(record)
          place, *higher_places = @after.places_above(record)
          owner_places = higher_places.select { |higher| shares_key?(record, higher, place) }
          places = [place, *owner_places].uniq { |each_place| columns_of(each_place) }
          keys = places.map { |each_place| key(record, each_place, each_place.owner) }
          [*cleared_key(record, places), *keys].select(&:changes?)
        end

        # In some trees every node has the owner's key. That key follows when a branch moves to another owner's tree.
        def shares_key?(record, higher, place)
          return false unless record.is_a?(higher.klass) && columns_of(higher).all? { |column| record.attribute_in_database(column) }

          was_child = columns_of(@before.place_of(record)) != columns_of(higher)
          is_tree = place.owner.is_a?(higher.klass)
          leaves_out?(higher, place) || (is_tree && (was_child || requires_key?(record.class, higher)))
        end

        # Such a model could not be saved without the key, so its children all have it, whatever the scope says.
        def requires_key?(model, association)
          columns = columns_of(association)
          pointers = model.reflect_on_all_associations(:belongs_to).select { |pointer| Array(pointer.foreign_key).map(&:to_s) == columns }
          pointers.any? { |pointer| required?(pointer) } || columns.none? { |column| model.columns_hash[column]&.null }
        end

        def required?(pointer)
          !pointer.options.fetch(:optional) { !pointer.active_record.belongs_to_required_by_default }
        end

        # The old list would still show the record, unless its key is overwritten or its scope leaves the record out.
        def cleared_key(record, places)
          origin = @before.place_of(record)
          is_overwritten = places.any? { |place| columns_of(place) == columns_of(origin) }
          [key(record, origin, nil)] unless is_overwritten || leaves_out?(origin, places.first)
        end

        # The scope may be a hash, a string or `where.missing`, so its SQL is what tells.
        def leaves_out?(association, other)
          sql = @conditions[association] ||= KeyChanges.scope_of(association).unscope(:order, :select).to_sql
          own_columns = columns_of(other) - columns_of(association)
          sql.match?(/\bIS NULL\b/i) && own_columns.any? { |column| sql.match?(/\b#{Regexp.escape(column)}\b/) }
        end

        def key(record, place, owner)
          former = @before.places_above(record).find { |old| record.is_a?(old.klass) && columns_of(old) == columns_of(place) }
          ParentKey.new(record, place.reflection, from: former&.owner, to: owner)
        end

        def columns_of(association) = Array(association.reflection.foreign_key).map(&:to_s)
      end
    end
  end
end
