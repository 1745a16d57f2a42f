module NestedFormStimulus
  module Installer
    # What rails/install.rb, or a person, copied into the app. An app's files and pins win over a gem's of the same name.
    class OldCopies
      PINS_FILE = "config/importmap.rb"
      # The pin that was written for each vendored file.
      PINS = {
        Copies::BUNDLE => /^[ \t]*pin ["']#{NAME}["'][ \t]*(?:\r?\n|\z)/,
        Copies::SORTABLE => /^[ \t]*pin ["']sortablejs["'], preload: false[ \t]*(?:\r?\n|\z)/
      }.freeze

      def initialize(app)
        @app = app
      end

      def remove
        remove_copy Copies::HELPER, "view helpers"
        Stylesheet::COPIES.each { |path| remove_stylesheet path }
        return unless @app.importmap?

        remove_copy Copies::BUNDLE, "controller"
        remove_copy Copies::SORTABLE, "SortableJS"
        remove_pins
        [NAME, "sortablejs"].each { |name| check_pin name }
      end

      private

      def remove_copy(path, part)
        return unless @app.exist?(path)
        return @app.delete(path) if Copies.unedited?(@app.read(path))

        @app.leave_to_do "#{path} is edited or your own, and hides the gem's #{part}. " \
          "To use the gem's, delete it and run this command again."
      end

      # A CSS bundler would fail without the file, as it cannot look into a gem.
      def remove_stylesheet(path)
        importer = @app.exist?(path) && Stylesheet.new(@app).importer
        return remove_copy(path, "stylesheet") unless importer

        @app.leave_to_do "#{path} is imported by #{importer}, and hides the gem's stylesheet. " \
          "To use the gem's, delete the file and that import, and run this command again."
      end

      def remove_pins
        present = @app.read(PINS_FILE)
        wanted = PINS.reject { |path, _| @app.exist?(path) }.values.reduce(present) { |text, pin| text.gsub(pin, "") }
        @app.write PINS_FILE, wanted unless wanted == present
      end

      def check_pin(name)
        return unless @app.pinned_elsewhere?(name)
        return if @app.pin(name).include?("#{NAME}/core.js") || lists_packs?(@app.pin_target(name))

        @app.leave_to_do "#{PINS_FILE} pins #{name} to another file, which hides the gem's. To use the gem's, delete that pin."
      end

      def lists_packs?(file)
        @app.scripts.any? { |path| path.end_with?("/#{file}") && @app.code(path).include?("#{NAME}/packs") }
      end
    end
  end
end
