# frozen_string_literal: true

module NestedFormStimulus
  module Controllers
    # What nested_params permits in one record. All levels are made at once, so a wrong name raises whatever is posted.
    class Level
      # `collection` is nil where the model does not say whether the association is a list.
      Association = Struct.new(:level, :bookkeeping, :collection)

      attr_reader :field_names, :array_names

      # By the names that they are posted under.
      attr_reader :associations

      # `repeats` has the levels that share these names through `:same`, by their models.
      def initialize(facts, names, repeats = {})
        @facts, @names = facts, names
        @repeats = repeats.merge!(facts.model => self)
        @field_names, @array_names, @associations = [], [], {}
        [names].flatten.each do |entry|
          entry.is_a?(Hash) ? entry.each { |name, inner| add_group(name.to_s, inner) } : add_field(entry.to_s)
        end
      end

      private

      def add_field(name)
        if @facts.nests?(name)
          raise ArgumentError, "nested_params needs the fields of #{name}. Name them, as in #{name}: [:name]."
        end

        field_names << name
        array_names << name if @facts.array?(name)
      end

      def add_group(name, inner_names)
        return array_names << name if inner_names == [] && @facts.takes_values?(name)

        owner = @facts.owner_of(name) || refuse(name)
        level = level_for(owner.facts_of(name), inner_names)
        associations["#{name}_attributes"] = Association.new(level, owner.bookkeeping_of(name), owner.collection?(name))
      end

      def level_for(facts, inner_names)
        return Level.new(facts, inner_names) unless inner_names == :same

        @repeats[facts.model] || Level.new(facts, @names, @repeats)
      end

      def refuse(name)
        has_suffix = name.end_with?("_attributes")
        fix = has_suffix ? "Leave out the _attributes." : "Check the name, or add accepts_nested_attributes_for :#{name} to that class."
        raise ArgumentError, "nested_params cannot permit #{name}, as it is no nested association of #{@facts.model}. #{fix}"
      end
    end
  end
end
