module NestedFormInstaller
  # Registers the controller through a file of its own, which `stimulus:manifest:update` keeps and eager loading finds.
  class Registration
    CONTROLLER = %(export { default } from "#{Package::NAME}"\n)
    IMPORTS_PACKAGE = %r{["']#{Package::NAME}(?:/core)?["']}
    REGISTERS = /register\(\s*["']nested-form["']/
    LOADS_FOLDER = /LoadControllersFrom\(|definitionsFromContext\(|registerControllers\(|\*_controller/

    def initialize(app, copies)
      @app = app
      @copies = copies
      @index = app.controllers_index
      @folder = File.dirname(@index)
      @path = app.glob("#{@folder}/nested{_form_,-form-}controller.{js,ts}").first || "#{@folder}/nested_form_controller.js"
    end

    def install
      registrar = @app.glob("#{File.dirname(@folder)}/**/*.{js,ts}").find { |path| @app.code(path).match?(REGISTERS) }
      return check(registrar) if registrar && !@app.exist?(@path)
      return unless put_controller

      @app.append @index, import_and_register unless registrar || @app.code(@index).match?(LOADS_FOLDER)
    end

    private

    def check(registrar)
      return @app.report(:keep, registrar) if @app.code(registrar).match?(IMPORTS_PACKAGE)

      @app.leave_to_do %(#{registrar} already registers a "nested-form" controller. Unless that is a subclass of this one, ) +
        "take it out and run this command again."
    end

    def put_controller
      subclass = !@copies.stamped?(@path) && @app.code(@path).match?(IMPORTS_PACKAGE)
      subclass || @copies.put(@path, CONTROLLER)
    end

    def import_and_register
      folder = @app.importmap? ? "controllers" : "."
      %(\nimport NestedFormController from "#{folder}/#{File.basename(@path, ".*")}"\n) +
        %(application.register("nested-form", NestedFormController))
    end
  end
end
