module NestedFormInstaller
  # Vendors and pins the bundle and SortableJS.
  class Importmap
    SORTABLE = "vendor/javascript/sortablejs.js"

    def initialize(app, package, copies)
      @app = app
      @copies = copies
      @bundle = package.bundle
      @sortable = package.sortable
    end

    # The pins have no version comment, or `bin/importmap update` would look these names up in a registry.
    def install
      @copies.put "vendor/javascript/#{Package::NAME}.js", @bundle
      @copies.put SORTABLE, @sortable unless own_sortable?

      pins = {Package::NAME => %(pin "#{Package::NAME}"), "sortablejs" => %(pin "sortablejs", preload: false)}
      missing = pins.reject { |name, _| @app.pin(name) }.values
      @app.append "config/importmap.rb", missing.join("\n") if missing.any?
      return unless pinned_elsewhere?(Package::NAME)

      @app.leave_to_do "config/importmap.rb pins #{Package::NAME} to another file. Take `to:` off that pin to use this release."
    end

    private

    # The app's other code may depend on the version that it chose.
    def own_sortable?
      pinned_elsewhere?("sortablejs") || (@app.pin("sortablejs") && @app.exist?(SORTABLE) && !@copies.stamped?(SORTABLE))
    end

    def pinned_elsewhere?(name)
      target = @app.pin(name).to_s[/to(?::|\s*=>)\s*["'](.*?)["']/, 1]
      target && target != "#{name}.js"
    end
  end
end
