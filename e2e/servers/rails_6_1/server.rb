# A small app on Debian's Rails 6.1, with no Bundler. Its views are written as release 0.1.0 had them.
require "logger"
require "json"
require "tmpdir"
require "rails"
require "active_record/railtie"
require "action_controller/railtie"
require "action_view/railtie"
require "webrick"

PACKAGE = Pathname(__dir__).join("../../..").expand_path
ASSETS = JSON.parse(PACKAGE.join("playground/assets.json").read)
SCRATCH = Dir.mktmpdir("nested-form-rails")
at_exit { FileUtils.remove_entry(SCRATCH) }
ENV["DATABASE_URL"] = "sqlite3:#{SCRATCH}/db.sqlite3?timeout=5000&pool=20"

class Demo < Rails::Application
  config.load_defaults 6.1
  config.root = __dir__
  config.eager_load = true
  config.cache_classes = true
  config.cache_store = :null_store
  config.consider_all_requests_local = true
  config.logger = Logger.new($stderr, level: :error)
  config.log_level = :error
  secrets.secret_key_base = SecureRandom.hex(64)

  # In development, Rails would write a secret into the project.
  def secret_key_base = secrets.secret_key_base
end

Rails.application.initialize!
ActiveRecord::Migration.verbose = false
ActiveRecord::Schema.define do
  create_table :recipes
  create_table :ingredients do |t|
    t.references :recipe
    t.string :name
  end
end

Rails.application.routes.draw do
  resources :recipes, only: %i[new edit update]
  get "assets/*name", to: "recipes#asset", format: false
  get "favicon.ico", to: proc { [204, {}, []] }
end

require PACKAGE.join("rails/nested_form_helper")

class Ingredient < ActiveRecord::Base
end

class Recipe < ActiveRecord::Base
  has_many :ingredients
  accepts_nested_attributes_for :ingredients, allow_destroy: true
end

class RecipesController < ActionController::Base
  helper NestedFormHelper
  skip_forgery_protection only: :asset

  def new = redirect_to([:edit, Recipe.create!(ingredients_attributes: [{name: "flour"}, {name: "sugar"}])])

  def edit = @recipe = Recipe.find(params[:id])

  def update
    recipe = Recipe.find(params[:id])
    recipe.update!(params.require(:recipe).permit(ingredients_attributes: %i[id name _destroy]))
    render html: "Rails #{Rails.version} stored #{recipe.ingredients.order(:id).pluck(:name).to_sentence}."
  end

  def asset = send_file(PACKAGE.join(ASSETS.fetch(params[:name])), disposition: :inline)
end

port = Integer(ENV.fetch("PORT", 3000))
quiet = WEBrick::Log.new($stderr, WEBrick::Log::ERROR)
%w[INT TERM].each { |signal| trap(signal) { Rack::Handler::WEBrick.shutdown } }
Rack::Handler::WEBrick.run(Rails.application, Host: "127.0.0.1", Port: port, Logger: quiet, AccessLog: []) do
  puts "Rails #{Rails.version} is at http://127.0.0.1:#{port}/"
  $stdout.flush
end
