# frozen_string_literal: true

require "active_support/concern"
require_relative "token_rows"

module NestedFormStimulus
  module Models
    # Makes a save of nested attributes safe to repeat.
    module NestedTokens
      extend ActiveSupport::Concern

      included do
        class_attribute :nested_token_fields, instance_accessor: false, instance_predicate: false, default: {}
      end

      class_methods do
        # A posted row with no id updates the record of this parent that has its token. Otherwise it builds one.
        #
        #   accepts_nested_attributes_for :tasks
        #   accepts_nested_tokens_for :tasks
        #
        # The +field+ option names another column than +token+.
        #
        #   accepts_nested_tokens_for :tasks, :notes, field: :uuid
        def accepts_nested_tokens_for(*associations, field: :token)
          associations.map(&:to_sym).each do |association|
            require_nested_attributes_for(association)
            self.nested_token_fields = nested_token_fields.merge(association => field.to_sym)
            match_tokens_in_writer_of(association)
          end
        end

        # The token field of an association, or nil if it accepts no tokens.
        #
        #   Project.nested_token_field(:tasks) # => :token
        def nested_token_field(association)
          nested_token_fields[association.to_sym]
        end

        private

        def require_nested_attributes_for(association)
          return if nested_attributes_options.key?(association)

          raise ArgumentError, "#{name} accepts no nested attributes for :#{association}. " \
            "Put `accepts_nested_attributes_for :#{association}` before `accepts_nested_tokens_for`."
        end

        # The writer goes in a module, so that the model's own writer reaches it through +super+.
        def match_tokens_in_writer_of(association)
          field = nested_token_field(association)
          writer = Module.new do
            define_method(:"#{association}_attributes=") do |posted|
              super(TokenRows.new(association(association), field).resolve(posted))
            end
          end
          include writer
        end
      end
    end
  end
end
