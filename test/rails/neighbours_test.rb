# frozen_string_literal: true

# These tests run with the gems of NEIGHBOURS in scripts/gems.mjs, in a process of their own.
require "rails"
require_relative "support"
require_relative "neighbours/assets_test"
require_relative "neighbours/models_test"
require_relative "neighbours/view_component_test"
