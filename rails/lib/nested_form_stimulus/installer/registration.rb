module NestedFormStimulus
  module Installer
    # Registers the controller through a file of its own, which `stimulus:manifest:update` keeps and eager loading finds.
    class Registration
      IMPORTS_PACKAGE = %r{["']#{NAME}(?:/core|/lazy|/packs(?:/\w+)?)?["']}
      REGISTERS = /register\(\s*["']nested-form["']/
      LOADS_FOLDER = /LoadControllersFrom\(|definitionsFromContext\(|registerControllers\(|\*_controller/

      def initialize(app)
        @app = app
        @index = app.controllers_index
        @folder = File.dirname(@index)
        @path = app.glob("#{@folder}/nested{_form_,-form-}controller.{js,ts}").first || "#{@folder}/nested_form_controller.js"
      end

      # The block writes the controller's file, and returns whether that now exports our controller.
      def install
        registrar = @app.scripts.find { |path| @app.code(path).match?(REGISTERS) }
        return check(registrar) if registrar && !@app.exist?(@path)
        return unless own_file? || yield(@path)

        @app.append @index, import_and_register unless registrar || @app.code(@index).match?(LOADS_FOLDER)
      end

      private

      def check(registrar)
        return @app.report(:keep, registrar) if @app.code(registrar).match?(IMPORTS_PACKAGE)

        @app.leave_to_do %(#{registrar} already registers a "nested-form" controller. Unless that is a subclass of this one, ) +
          "take it out and run this command again."
      end

      # A subclass, for example.
      def own_file? = !Copies.stamped?(@app.read(@path)) && @app.code(@path).match?(IMPORTS_PACKAGE)

      def import_and_register
        folder = @app.importmap? ? "controllers" : "."
        %(\nimport NestedFormController from "#{folder}/#{File.basename(@path, ".*")}"\n) +
          %(application.register("nested-form", NestedFormController))
      end
    end
  end
end
