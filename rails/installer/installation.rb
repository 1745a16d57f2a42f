require "json"
require "pathname"
%w[stop app package copies importmap tarball node_dependency registration stylesheet].each { |name| require_relative name }

module NestedFormInstaller
  # The steps in order. All that can stop the command comes before the first change.
  class Installation
    def initialize(package_root:, app_root:, shell:)
      @app = App.new(Pathname(app_root), shell)
      @package = Package.new(Pathname(package_root))
      @copies = Copies.new(@app, @package.version)
    end

    def run
      unless @app.stimulus?
        raise Stop, "It needs Stimulus, and app/javascript/controllers/index.js. Add the stimulus-rails gem, " \
          "run `bin/rails stimulus:install`, then run this command again."
      end
      @package.build { @app.report :build, @package.root }
      helper = @package.helper

      (@app.importmap? ? Importmap.new(@app, @package, @copies) : NodeDependency.new(@app, @package)).install
      Registration.new(@app, @copies).install
      Stylesheet.new(@app, @package, @copies).install
      @copies.put "app/helpers/nested_form_helper.rb", helper
      @app.conclude "nested-form-stimulus #{@package.version}"
    end
  end
end
