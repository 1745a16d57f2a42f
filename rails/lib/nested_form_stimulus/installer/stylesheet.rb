module NestedFormStimulus
  module Installer
    # Sees that the page loads the stylesheet. A bundler's app gets a link too, because CSS that is imported from
    # application.js is built to application.css, and hides the app's own.
    class Stylesheet
      FOLDER = "app/assets/stylesheets"
      COPIES = ["#{FOLDER}/nested_form.css", "vendor/assets/stylesheets/nested_form.css"].freeze
      SPROCKETS_MANIFEST = "app/assets/config/manifest.js"
      LINK = %(stylesheet_link_tag "nested_form", "data-turbo-track": "reload")
      IMPORT = "#{NAME}/css/animations"
      CSS_IMPORT = %r{^\s*@(?:import|use)\b.*["'(/]nested_form(?:\.css)?["')]}
      RELATIVE_REQUIRE = %r{^\W*=\s*require\s+\./nested_form(?:\.css)?\s*$}

      def initialize(app)
        @app = app
      end

      # The block puts a copy at a path. Without one, the page gets the gem's.
      def install
        return if @app.glob("app/{javascript,frontend,assets/stylesheets}/**/*.{js,ts,css,scss}").any? { |file| @app.code(file).include?(IMPORT) }
        return @app.leave_to_do(%(The app has no asset pipeline. Import "#{IMPORT}.css" in its bundle.)) unless assets

        yield path if block_given?
        return if importer || required_by_sprockets?

        link_in_manifest if sprockets? && @app.exist?(path)
        link_in_layout
      end

      # The app's stylesheet that names ours by a path of its own.
      def importer
        main_stylesheets.find do |file|
          text = @app.read(file)
          text.match?(CSS_IMPORT) || (sprockets? && text.match?(RELATIVE_REQUIRE))
        end
      end

      private

      def assets = Rails.application.config.try(:assets)

      def sprockets? = defined?(::Sprockets) && !defined?(::Propshaft)

      # An app that builds its CSS may hide the usual folder from Propshaft.
      def hidden_folder? = Array(assets.excluded_paths).any? { |excluded| @app.root.join(excluded) == @app.root.join(FOLDER) }

      def path = hidden_folder? ? COPIES.last : COPIES.first

      # `require_tree` and `stylesheet_link_tag :app` take in the app's own folder, and no gem's.
      def in_apps_folder? = !hidden_folder? && @app.exist?(path)

      def main_stylesheets = @app.glob("#{FOLDER}/application.*")

      # Propshaft ignores the directives that an app may have kept from Sprockets.
      def required_by_sprockets?
        return false unless sprockets?

        text = main_stylesheets.map { |file| @app.read(file) }.join("\n")
        by_name = text.match?(/^\W*=\s*require\s+nested_form(?:\.css)?\s*$/)
        by_name || (in_apps_folder? && text.match?(%r{^\W*=\s*require_(?:tree|directory)\s+\./?\s*$}))
      end

      def link_in_manifest
        return if @app.read(SPROCKETS_MANIFEST).match?(%r{^//=\s*link(?:_(?:directory|tree) \.\./stylesheets(?:\s|$)| nested_form\.css)})

        @app.append SPROCKETS_MANIFEST, "//= link nested_form.css"
      end

      def link_in_layout
        linked = /stylesheet_link_tag(?:.*["']nested_form(?:\.css)?["']|[\s(]+:all\b#{'|[\s(]+:app\b' if in_apps_folder?})/
        layout = @app.glob("app/views/layouts/application.html.{erb,haml,slim}").first
        candidates = [*layout, *@app.glob("app/views/{layouts,application,shared}/_*head*")]
        return if candidates.any? { |file| @app.code(file).match?(linked) }

        candidates.each do |file|
          text = with_link(file)
          return @app.write(file, text) if text
        end
        @app.leave_to_do "Add `<%= #{LINK} %>` to the head of your layout."
      end

      # Ahead of the app's stylesheets, so that their rules win.
      def with_link(file)
        anchor = @app.code(file)[/^[ \t]*(?:<%)?=\s*stylesheet_link_tag\b.*\n/] || @app.code(file)[%r{^[ \t]*</head>.*\n}]
        return unless anchor

        link = file.end_with?(".erb") ? "<%= #{LINK} %>" : "= #{LINK}"
        @app.read(file).sub(anchor) { anchor[/\A[ \t]*/] + link + anchor[/\r?\n\z/] + anchor }
      end
    end
  end
end
