# frozen_string_literal: true

module NestedFormStimulus
  module Models
    module Moves
      # Knows which associations may hold a record that moves, and which lead down to those.
      class Routes
        # A belongs_to or a through can reach what another owner has too.
        def self.owning?(reflection)
          !reflection.belongs_to? && !reflection.through_reflection?
        end

        def initialize(names)
          @names = names
          @by_model = {}
        end

        def movable?(reflection)
          @names.include?(reflection.name) && Routes.owning?(reflection)
        end

        # The associations of a model that have to be searched. Others, such as a question's answers, are never loaded.
        def from(model)
          @by_model[model] ||= nested_in(model).select { |reflection| leads_to_movable?(reflection, Set.new) }
        end

        # Whether the association is the place of a record that it holds. `destinations` has the places of those that have moved.
        def place?(association, record, destinations)
          destinations.key?(record) ? destinations[record].equal?(association) : !belongs_deeper?(association, record)
        end

        private

        # A `has_many :nodes` with no scope also loads the children that have the owner's key. Their place is under their parents.
        def belongs_deeper?(association, record)
          own_key = association.reflection.foreign_key
          branches = from(record.class).select { |reflection| movable?(reflection) && record.is_a?(reflection.klass) }
          branches.any? { |branch| branch.foreign_key != own_key && has_parent?(record, branch) }
        end

        def has_parent?(record, branch)
          return false if branch.type && record[branch.type] != record.class.polymorphic_name

          Array(branch.foreign_key).all? { |column| record.attribute_in_database(column) }
        end

        def nested_in(model)
          reflections = model.nested_attributes_options.keys.filter_map { |name| model.reflect_on_association(name) }
          reflections.select { |reflection| Routes.owning?(reflection) }
        end

        def leads_to_movable?(reflection, seen)
          model = reflection.klass
          return true if movable?(reflection) || may_have_subclasses?(model)

          seen.add?(model) && nested_in(model).any? { |inner| leads_to_movable?(inner, seen) }
        end

        # A subclass may have associations of its own, and may not have been loaded yet.
        def may_have_subclasses?(model)
          model.columns_hash.key?(model.inheritance_column)
        end
      end
    end
  end
end
