# frozen_string_literal: true

require "open3"
require "tmpdir"

class AssetsTest < Minitest::Test
  GEM = File.expand_path("../../../rails", __dir__)
  FILES = {
    "app/assets/config/manifest.js" => "//= link own.js\n",
    "app/assets/javascripts/own.js" => "var own  =  1; // A comment.\n",
    "vendor/javascript/sortablejs.js" => "var apps=1;\n"
  }.freeze

  # The gem is inside the app, as it is after `bundle config set deployment true`.
  def precompile(pipeline, settings = "")
    Dir.mktmpdir do |root|
      FILES.each do |path, text|
        FileUtils.mkdir_p File.dirname("#{root}/#{path}")
        File.write "#{root}/#{path}", text
      end
      FileUtils.cp_r GEM, "#{root}/vendor/gem"
      output, status = Open3.capture2e({"RAILS_ENV" => "production"}, RbConfig.ruby, "-e", app(pipeline, settings), chdir: root)
      assert status.success?, output
      Dir["#{root}/public/assets/*.js"].to_h { |path| [File.basename(path)[/.*(?=-)/], File.read(path, encoding: "UTF-8")] }
    end
  end

  def app(pipeline, settings) = <<~RUBY
    %w[rails action_controller/railtie #{pipeline} importmap-rails ./vendor/gem/lib/nested_form_stimulus].each { |name| require name }
    class App < Rails::Application
      config.root = Dir.pwd
      config.eager_load = false
      config.secret_key_base = "test"
      #{settings}
    end
    App.initialize!
    App.load_tasks
    Rake::Task["assets:precompile"].invoke
  RUBY

  def test_under_sprockets_the_apps_files_win_and_uglifier_skips_ours
    [":uglifier", "require('uglifier').then { Uglifier.new }"].each do |compressor|
      built = precompile("sprockets/railtie", "config.assets.js_compressor = #{compressor}")
      assert_equal ["var apps=1;", "var own=1;"], built.values_at("sortablejs", "own").map(&:strip)
      assert_includes built["nested-form-stimulus"], "nested-fields"
    end
  end

  def test_under_propshaft_the_apps_files_win
    built = precompile("propshaft")
    assert_equal "var apps=1;", built["sortablejs"].strip
    assert_includes built["nested-form-stimulus"], "nested-fields"
  end
end
