# A Rails app that boots from Debian's packages, with no Bundler. The docs show the files under app/ and config/.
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
load "#{__dir__}/config/schema.rb"

port = Integer(ENV.fetch("PORT", 3000))
quiet = WEBrick::Log.new($stderr, WEBrick::Log::ERROR)
%w[INT TERM].each { |signal| trap(signal) { Rack::Handler::WEBrick.shutdown } }
Rack::Handler::WEBrick.run(Rails.application, Host: "127.0.0.1", Port: port, Logger: quiet, AccessLog: []) do
  puts "Rails #{Rails.version} is at http://127.0.0.1:#{port}/"
  $stdout.flush
end
