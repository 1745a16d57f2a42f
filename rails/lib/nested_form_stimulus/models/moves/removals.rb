# frozen_string_literal: true

require_relative "targets"

module NestedFormStimulus
  module Models
    module Moves
      # Active Record destroys removed records before it saves the others, so a removed parent would take along what
      # has moved out of it. This holds back the removals that a move touches, and makes them once the rest is saved.
      class Removals
        DESTROYING = %i[destroy destroy_async delete delete_all].freeze

        # Removes the record that a has_one has lost, as its `dependent:` option says.
        def self.remove_replaced(association, record)
          replacement = association.target
          association.target = record
          association.send(:remove_target!, association.options[:dependent]) unless record.destroyed?
        ensure
          association.target = replacement
        end

        def initialize(before, after, moves:, keys:, replaced:)
          @before, @after, @moves, @keys = before, after, moves, keys
          @replaced = replaced.select { |_, association| after.associations.include?(association) }
          changed = [*moves, *keys].map(&:record)
          @touched = Set.new.compare_by_identity.merge(changed.flat_map { |record| lineages_of(record) })
        end

        # Returns what the save returns.
        def around(&save)
          held = @touched.select { |record| outermost_removal?(record) }
          late, early = @replaced.partition { |record, _| @touched.include?(record) }
          remove_replaced(early)
          without(held, &save).tap do |saved|
            next unless saved

            drop_old_copies
            settle_keys_of_removed
            destroy_deepest_first(held)
            remove_replaced(late)
          end
        end

        private

        def lineages_of(record) = [record, *@before.parents_of(record), *@after.parents_of(record)]

        def outermost_removal?(record)
          @after.removed?(record) && !@after.removed?(@after.place_of(record).owner)
        end

        # Whether the record's row goes. With `dependent: :nullify`, it outlives its removed parent.
        def perishes?(record)
          return false unless @after.removed?(record)
          return true if record.marked_for_destruction? || record.new_record?

          place = @after.place_of(record)
          DESTROYING.include?(place.options[:dependent]) && perishes?(place.owner)
        end

        def without(records)
          places = records.map { |record| @after.place_of(record) }.uniq
          targets = places.map { |place| Targets.held_by(place) }
          records.each { |record| Targets.remove(@after.place_of(record), record) }
          saved = yield
        ensure
          places.zip(targets) { |place, target| Targets.replace(place, target) } unless saved
        end

        # Another association of an old parent may have loaded a moved record too, and would destroy it as a dependent.
        def drop_old_copies
          @moves.each do |move|
            associations = @before.parents_of(move.record)[...-1].flat_map { |parent| dependents_of(parent) }
            associations.each do |association|
              copies = Targets.held_by(association).select { |held| held == move.record && !held.equal?(move.record) }
              copies.each { |copy| Targets.remove(association, copy) }
            end
          end
        end

        def dependents_of(parent)
          reflections = parent.class.reflect_on_all_associations.select { |reflection| reflection.options[:dependent] }
          reflections.reject(&:belongs_to?).map { |reflection| parent.association(reflection.name) }
        end

        def settle_keys_of_removed
          keys = @keys.select { |key| @after.removed?(key.record) }
          keys.each { |key| perishes?(key.record) ? key.revert : key.write }
        end

        # A record that perishes is destroyed where the database has it, which keeps foreign keys and counters right.
        def destroy_deepest_first(held)
          places = held.each_with_object({}.compare_by_identity) { |record, found| found[record] = @after.place_of(record) }
          @moves.select { |move| perishes?(move.record) }.each do |move|
            Targets.remove(move.to, move.record)
            places[move.record] = move.from
          end
          places.sort_by { |record, _| -@before.places_above(record).size }.each { |record, place| destroy(place, record) }
        end

        def destroy(association, record)
          return if record.destroyed?

          association.reflection.collection? ? association.destroy(record) : record.destroy!
        end

        def remove_replaced(pairs)
          pairs.each { |record, association| Removals.remove_replaced(association, record) }
        end
      end
    end
  end
end
