# frozen_string_literal: true

module NestedFormStimulus
  module Views
    # What an association of Active Record tells a list.
    class ActiveRecordAssociation < NestedAssociation
      # A Reform form hands out its model's reflections, but has no associations of its own.
      def self.fits?(owner, name)
        return false unless defined?(::ActiveRecord::Reflection) && owner.respond_to?(:association)

        reflection_of(owner.class, name).is_a?(::ActiveRecord::Reflection::AbstractReflection)
      end

      def kind
        [@reflection.active_record, name]
      end

      def collection?
        @reflection.collection?
      end

      # A query makes copies of the records, and these lack what a failed save has assigned.
      def records(given = nil)
        return super unless given

        assigned = target.select(&:persisted?).index_by(&:itself)
        departed = pending_moves.select { |move| move.from.equal?(association) }.map(&:record)
        (super - departed).map { |record| assigned.fetch(record, record) }
      end

      def loaded_records
        target
      end

      def missed_by(given)
        return [] unless queried?(given)

        candidates = (collection? && association.respond_to?(:nested_attributes_target)) ? posted : target
        arrived = pending_moves.select { |move| move.to.equal?(association) }.map(&:record)
        candidates.select { |record| record.new_record? || arrived.include?(record) } - Array.wrap(given)
      end

      def forbids_destroy?
        settings && !settings[:allow_destroy]
      end

      # Only the database still knows that record, as Rails has let go of it.
      def replaced_id
        return if collection? || forbids_destroy?
        return unless owner.persisted? && value&.new_record?

        stored_owner = owner.class.unscoped.strict_loading(false).find_by(owner.class.primary_key => [owner.id])
        stored_owner&.public_send(name)&.id
      end

      # Older Rails does not keep them.
      def posted
        Array(association.try(:nested_attributes_target)).compact
      end

      # The record knows its parent, as a built one does, but the parent's association does not gain it.
      def new_record(klass)
        # Through its inverse, the blank record of a belongs_to would take the owner away from the real one.
        return klass.new(scope_attributes) if @reflection.belongs_to?

        klass.new { |record| association.initialize_attributes(record) }
      end

      def presets
        return {} unless @reflection.scope

        @reflection.scope_for(model.unscoped, owner).scope_for_create.compact.reject { |name, _| name.end_with?("_id") }
      end

      def owns_records?
        !@reflection.belongs_to? && !@reflection.through_reflection?
      end

      def keeping_records(&build)
        AssociationGuard.new(owner, @reflection).protect(&build)
      end

      private

      def association
        owner.association(name)
      end

      # The moves to or from the owner that a failed save has left unwritten.
      def pending_moves
        owner.try(:pending_nested_moves) || []
      end

      def target
        Array.wrap(association.target)
      end

      # Records that were picked from the association in memory already hold all that was posted.
      def queried?(given)
        return false unless given
        return true if given.is_a?(::ActiveRecord::Relation) || !association.loaded?

        in_memory = Set.new.compare_by_identity.merge(target)
        Array.wrap(given).grep(::ActiveRecord::Base).any? { |record| in_memory.exclude?(record) }
      end

      def scope_attributes
        return {} unless model

        association.scope.scope_for_create.except(*@reflection.association_primary_key, model.inheritance_column)
      end

      def writer_advice
        "Add accepts_nested_attributes_for :#{name}, allow_destroy: true"
      end
    end
  end
end
