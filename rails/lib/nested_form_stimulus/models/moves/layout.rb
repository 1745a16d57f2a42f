# frozen_string_literal: true

require_relative "targets"

module NestedFormStimulus
  module Models
    module Moves
      # Where each record under a root is at one moment. A record's place is the association that holds it.
      class Layout
        # `destinations` has the associations that records have moved to since the last save.
        def initialize(root, routes, destinations)
          @root, @routes, @destinations = root, routes, destinations
          @places = {}.compare_by_identity
          @targets = {}.compare_by_identity
          visit(root, [root])
        end

        # Parents come before their children.
        def records = @places.keys

        def associations = @targets.keys

        def include?(record) = @places.key?(record)

        def place_of(record) = @places[record]

        # The record's place, its parent's place, and so on up to the root.
        def places_above(record)
          place = place_of(record)
          place ? [place, *places_above(place.owner)] : []
        end

        def parents_of(record) = places_above(record).map(&:owner)

        # Whether the record or a parent is marked. The root's own mark is for the save of a record above it.
        def removed?(record)
          include?(record) && (record.marked_for_destruction? || removed?(place_of(record).owner))
        end

        # The saved record that may move to the last association of the path, which leads there from the root.
        def movable_with_id(path, id)
          @by_identity ||= movable.group_by { |record| Targets.identity(record.class, record.id) }
          best_for(path, @by_identity.fetch(Targets.identity(path.last.klass, id), []))
        end

        # A token that copied records share names none of them.
        def movable_with_token(path, field, token)
          @by_token ||= {}
          @by_token[field] ||= movable.select { |record| record.has_attribute?(field) }.group_by { |record| record[field].to_s }
          found = @by_token[field].fetch(token, []).grep(path.last.klass)
          best_for(path, found) if found.uniq.one?
        end

        # Puts each record back where it was.
        def restore
          @targets.each { |association, records| Targets.replace(association, records) }
        end

        private

        # Saved records can form a circle, so a record is not looked for inside itself.
        def visit(owner, lineage)
          @routes.from(owner.class).each do |reflection|
            association = owner.association(reflection.name)
            @targets[association] = Targets.load(association)
            @targets[association].each do |record|
              next if include?(record) || lineage.include?(record) || !@routes.place?(association, record, @destinations)

              @places[record] = association
              visit(record, [*lineage, record])
            end
          end
        end

        def movable
          records.select { |record| record.persisted? && @routes.movable?(place_of(record).reflection) }
        end

        # Two associations may each have loaded the record. It leaves the one whose key the move overwrites,
        # and of those, the one that the form shows.
        def best_for(path, copies)
          copies = copies.grep(path.last.klass)
          overwritten = copies.select { |copy| place_of(copy).reflection.foreign_key == path.last.reflection.foreign_key }
          posted = path.map(&:reflection)
          (overwritten.presence || copies).min_by { |copy| (places_above(copy).map(&:reflection) - posted).size }
        end
      end
    end
  end
end
