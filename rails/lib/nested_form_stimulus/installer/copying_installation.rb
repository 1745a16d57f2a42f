module NestedFormStimulus
  module Installer
    # The steps for an app without the gem. All that can stop the command comes before the first change.
    class CopyingInstallation
      def initialize(package_root:, app_root:, shell:)
        @app = App.new(Pathname(app_root), shell)
        @package = Package.new(Pathname(package_root))
        @copies = Copies.new(@app, @package.version)
      end

      def run
        @app.require_stimulus
        @package.build { @app.report :build, @package.root }
        helper = @package.helper

        (@app.importmap? ? Importmap.new(@app, @package, @copies) : NodeDependency.new(@app, @package)).install
        Registration.new(@app).install { |path| @copies.put path, %(export { default } from "#{NAME}"\n) }
        Stylesheet.new(@app).install { |path| @copies.put path, @package.stylesheet }
        @copies.put Copies::HELPER, helper
        @app.conclude "#{NAME} #{@package.version}"
      end
    end
  end
end
