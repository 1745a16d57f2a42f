require "json"

module NestedFormStimulus
  # In an app with a bundler, `bundle update` brings new helpers but leaves the old controller in node_modules.
  class NpmVersion
    def initialize(app_root)
      @app_root = app_root
    end

    def warn_of_mismatch
      version = installed || vendored
      return if version.nil? || version == VERSION

      message = "The gem nested_form_stimulus is #{VERSION}, but the npm package nested-form-stimulus is #{version}. " \
        "Run `bin/rails generate nested_form_stimulus:install` to make them the same."
      warn message
      Rails.logger&.warn message
    end

    private

    def installed = manifest("node_modules/nested-form-stimulus/package.json")["version"]

    # Yarn's Plug'n'Play has no node_modules, but the tarball's name has the version.
    def vendored
      manifest("package.json").dig("dependencies", "nested-form-stimulus").to_s[/nested-form-stimulus-(.+)-\h{8}\.tgz\z/, 1]
    end

    def manifest(path)
      JSON.parse(@app_root.join(path).read(encoding: "BOM|UTF-8"))
    rescue SystemCallError, JSON::ParserError
      {}
    end
  end
end
