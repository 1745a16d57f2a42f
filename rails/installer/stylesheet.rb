module NestedFormInstaller
  # Copies the stylesheet, and sees that the page loads it. A bundler's app gets the same, because CSS that is imported
  # from application.js is built to application.css, and hides the app's own.
  class Stylesheet
    FOLDER = "app/assets/stylesheets"
    SPROCKETS_MANIFEST = "app/assets/config/manifest.js"
    LINK = %(stylesheet_link_tag "nested_form", "data-turbo-track": "reload")
    IMPORT = "#{Package::NAME}/css/animations"

    def initialize(app, package, copies)
      @app = app
      @package = package
      @copies = copies
    end

    def install
      return if @app.glob("app/{javascript,frontend,assets/stylesheets}/**/*.{js,ts,css,scss}").any? { |file| @app.code(file).include?(IMPORT) }
      return @app.leave_to_do(%(The app has no asset pipeline. Import "#{IMPORT}.css" in its bundle.)) unless assets

      @copies.put path, @package.stylesheet
      return if part_of_application_css?

      link_in_manifest if sprockets?
      link_in_layout
    end

    private

    def assets = Rails.application.config.try(:assets)

    def sprockets? = defined?(::Sprockets) && !defined?(::Propshaft)

    # An app that builds its CSS may hide the usual folder from Propshaft.
    def hidden_folder? = Array(assets.excluded_paths).any? { |excluded| @app.root.join(excluded) == @app.root.join(FOLDER) }

    def path = "#{hidden_folder? ? "vendor/assets/stylesheets" : FOLDER}/nested_form.css"

    # Propshaft ignores the directives that an app may have kept from Sprockets.
    def part_of_application_css?
      text = @app.glob("#{FOLDER}/application.*").map { |file| @app.read(file) }.join("\n")
      text.match?(%r{^\s*@(?:import|use)\b.*["'(/]nested_form(?:\.css)?["')]}) ||
        (sprockets? && text.match?(%r{^\W*=\s*require(?:_(?:tree|directory)\s+\./?|\s+(?:\./)?nested_form(?:\.css)?)\s*$}))
    end

    def link_in_manifest
      return if @app.read(SPROCKETS_MANIFEST).match?(%r{^//=\s*link(?:_(?:directory|tree) \.\./stylesheets(?:\s|$)| nested_form\.css)})

      @app.append SPROCKETS_MANIFEST, "//= link nested_form.css"
    end

    def link_in_layout
      linked = /stylesheet_link_tag(?:.*["']nested_form(?:\.css)?["']|[\s(]+:all\b#{'|[\s(]+:app\b' unless hidden_folder?})/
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
