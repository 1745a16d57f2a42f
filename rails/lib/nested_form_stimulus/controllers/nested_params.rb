# frozen_string_literal: true

require_relative "../helper"
require_relative "model_facts"
require_relative "level"
require_relative "parameter_filter"

module NestedFormStimulus
  module Controllers
    # Gives controllers the strong parameters of a nested form.
    module NestedParams
      # Permits the named fields, and what Rails needs to find, order and remove the nested records.
      #
      #   nested_params(Survey, :title, address: [:street], sections: [:name, {questions: [:text]}])
      #
      # +:same+ repeats a level, for a tree.
      #
      #   nested_params(Menu, nodes: [:name, {children: :same}])
      #
      # The +scope+ option names another key than the model's own.
      #
      #   nested_params(Survey, :title, scope: :poll)
      def nested_params(model, *names, scope: nil, **associations)
        level = Level.new(ModelFacts.for(model), [*names, associations])
        key = scope || model.model_name.param_key
        posted = params.require(key)
        raise ActionController::ParameterMissing.new(key) unless posted.is_a?(ActionController::Parameters)

        filter = ParameterFilter.new
        permitted = filter.record(posted, level, key.to_s)
        filter.report_to(logger)
        ActionController::Parameters.new(permitted).permit!
      end
    end
  end
end
