module NestedFormStimulus
  module Installer
    # Vendors and pins the bundle and SortableJS.
    class Importmap
      def initialize(app, package, copies)
        @app = app
        @copies = copies
        @bundle = package.bundle
        @sortable = package.sortable
      end

      # The pins have no version comment, or `bin/importmap update` would look these names up in a registry.
      def install
        @copies.put Copies::BUNDLE, @bundle
        @copies.put Copies::SORTABLE, @sortable unless own_sortable?

        pins = {NAME => %(pin "#{NAME}"), "sortablejs" => %(pin "sortablejs", preload: false)}
        missing = pins.reject { |name, _| @app.pin(name) }.values
        @app.append "config/importmap.rb", missing.join("\n") if missing.any?
        return unless @app.pinned_elsewhere?(NAME)

        @app.leave_to_do "config/importmap.rb pins #{NAME} to another file. Take `to:` off that pin to use this release."
      end

      private

      # The app's other code may depend on the version that it chose.
      def own_sortable?
        return true if @app.pinned_elsewhere?("sortablejs")

        @app.pin("sortablejs") && @app.exist?(Copies::SORTABLE) && !Copies.stamped?(@app.read(Copies::SORTABLE))
      end
    end
  end
end
