# frozen_string_literal: true

module NestedFormStimulus
  module Views
    # Runs an app's `blank:` lambda, and takes back what building a record does to an Active Record.
    class AssociationGuard
      def initialize(owner, reflection)
        @owner, @reflection = owner, reflection
      end

      def protect(&build)
        keeping_collections { @reflection.collection? ? yield : hiding_the_record(&build) }
      end

      private

      # One build can add to several collections, as with has_many :through.
      def keeping_collections
        known = Set.new.compare_by_identity.merge(collections.flat_map(&:target))
        yield
      ensure
        collections.each do |collection|
          collection.target.reject! { |record| record.new_record? && !known.include?(record) }
        end
      end

      def collections
        names = @owner.class.reflect_on_all_associations.select(&:collection?).map(&:name)
        names.select { |name| @owner.association_cached?(name) }.map { |name| @owner.association(name) }
      end

      # If `build_address` saw the saved address, it would delete it or cut it loose in the database.
      def hiding_the_record
        association = @owner.association(@reflection.name)
        record = association.reader
        keys = owner_keys.index_with { |key| @owner[key] }
        begin
          association.target = nil
          yield
        ensure
          keys.each { |key, value| @owner[key] = value }
          association.target = record
        end
      end

      def owner_keys
        return [] unless @reflection.belongs_to?

        [*@reflection.foreign_key, (@reflection.foreign_type if @reflection.polymorphic?)].compact
      end
    end
  end
end
