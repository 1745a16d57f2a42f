require "rails/engine"
require_relative "asset_manners"
require_relative "controllers/nested_params"
require_relative "models/nested_moves"
require_relative "models/nested_tokens"
require_relative "npm_version"

module NestedFormStimulus
  class Engine < ::Rails::Engine
    PACK_SCRIPTS = Dir.glob("nested-form-stimulus/packs{.js,/*.js}", base: root.join("app/assets/javascripts")).freeze
    ASSETS = (%w[nested-form-stimulus.js nested-form-stimulus/lazy.js nested-form-stimulus/core.js sortablejs.js nested_form.css] + PACK_SCRIPTS).freeze

    # Later pins win, so the app and its other gems can replace these.
    initializer "nested_form_stimulus.importmap", before: "importmap" do |app|
      app.config.importmap.paths.unshift root.join("config/importmap.rb") if app.config.respond_to?(:importmap)
    end

    # Sprockets serves only the files that it has been told of.
    initializer "nested_form_stimulus.assets" do |app|
      app.config.assets.precompile += ASSETS if app.config.respond_to?(:assets)
    end

    # Sprockets reads the paths as it makes its environment, and Propshaft when it first needs a file.
    initializer "nested_form_stimulus.asset_manners", group: :all do |app|
      manners = AssetManners.new(root.join("app/assets"))
      if defined?(::Sprockets::Railtie)
        app.config.assets.configure { |environment| manners.adjust_sprockets(environment) }
      elsif app.config.respond_to?(:assets)
        app.config.after_initialize { app.config.assets.paths = manners.with_ours_last(app.config.assets.paths) }
      end
    end

    initializer "nested_form_stimulus.helper" do
      ActiveSupport.on_load(:action_view) { include Helper }
    end

    initializer "nested_form_stimulus.models" do
      ActiveSupport.on_load(:active_record) { include Models::NestedMoves, Models::NestedTokens }
    end

    initializer "nested_form_stimulus.controllers" do
      ActiveSupport.on_load(:action_controller) { include Controllers::NestedParams }
    end

    config.after_initialize do |app|
      NpmVersion.new(app.root).warn_of_mismatch if Rails.env.development?
    end
  end
end
