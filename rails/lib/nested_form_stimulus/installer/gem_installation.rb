module NestedFormStimulus
  module Installer
    # The steps for an app that has the gem. All that can stop the generator comes before the first change.
    class GemInstallation
      EAGER = %(export { default } from "#{NAME}"\n)
      LAZY = %(// The controller itself loads when the first list appears.\nexport { default } from "#{NAME}/lazy"\n)

      def initialize(app_root:, shell:)
        @app = App.new(Pathname(app_root), shell)
      end

      def run
        @app.require_stimulus
        NodeDependency.new(@app, GemPackage.new).install unless @app.importmap?
        OldCopies.new(@app).remove
        Registration.new(@app).install { |path| put_controller(path) }
        Stylesheet.new(@app).install
        @app.conclude "nested_form_stimulus #{VERSION}"
      end

      private

      # Returns whether the file now exports our controller.
      def put_controller(path)
        if @app.exist?(path) && !Copies.unedited?(@app.read(path))
          # A subclass, for example, which now extends the gem's controller.
          return true if @app.code(path).match?(Registration::IMPORTS_PACKAGE)

          @app.leave_to_do "#{path} is edited or your own, and hides the gem's controller. " \
            "To use the gem's, delete it and run this command again."
          return false
        end

        @app.write path, lazy?(path) ? LAZY : EAGER
        true
      end

      # A bundler puts the controller in the app's bundle anyway, and a subclass needs the real class.
      def lazy?(path) = @app.importmap? && !subclassed?(path)

      def subclassed?(path)
        import = %r{\bfrom\s*["'][^"']*/#{Regexp.escape(File.basename(path, ".*"))}(?:\.js)?["']}
        (@app.scripts - [@app.controllers_index]).any? { |script| @app.code(script).match?(import) }
      end
    end
  end
end
