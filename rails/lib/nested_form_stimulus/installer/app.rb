module NestedFormStimulus
  module Installer
    # The Rails app's files, and the person at its terminal. Files are bytes, so that no locale can spoil them.
    class App
      attr_reader :root

      def initialize(root, shell)
        @root = root
        @shell = shell
        @changed = false
        @left_to_do = []
      end

      def require_stimulus
        return if controllers_index && (importmap? || node_stimulus?)

        raise Stop, "It needs Stimulus, and app/javascript/controllers/index.js. Add the stimulus-rails gem, " \
          "run `bin/rails stimulus:install`, then run this command again."
      end

      # An app that has both tells them apart by its imports: only a bundler resolves "./application".
      def importmap?
        pin("@hotwired/stimulus") && !(node_stimulus? && code(controllers_index).match?(%r{from\s*["']\./}))
      end

      def controllers_index = glob("app/{javascript,frontend}/controllers/index.{js,ts}").first

      def scripts = glob("#{File.dirname(controllers_index, 2)}/**/*.{js,ts}")

      def pin(name) = code("config/importmap.rb")[/^\s*pin[\s(]+["']#{Regexp.escape(name)}["'].*/]

      def pin_target(name) = pin(name).to_s[/to(?::|\s*=>)\s*["'](.*?)["']/, 1]

      def pinned_elsewhere?(name)
        target = pin_target(name)
        target && target != "#{name}.js"
      end

      def package_json
        exist?("package.json") ? JSON.parse(read("package.json").force_encoding("UTF-8").delete_prefix("\uFEFF")) : {}
      rescue JSON::ParserError
        raise Stop, "Its package.json is not valid JSON. Mend that, then run this command again."
      end

      def node_dependency(name) = package_json.dig("dependencies", name) || package_json.dig("devDependencies", name)

      def glob(pattern) = Dir.glob(pattern, base: root)

      def exist?(path) = root.join(path).file?

      def read(path) = exist?(path) ? root.join(path).binread : "".b

      # Without the lines that are commented out.
      def code(path) = read(path).gsub(%r{^[ \t]*(?:/\*.*?\*/|<%#.*?%>|<!--.*?-->|(?://|-?#)[^\n]*)}m, "")

      def write(path, content)
        report exist?(path) ? :update : :create, path
        root.join(path).dirname.mkpath
        root.join(path).binwrite(content)
        @changed = true
      end

      def append(path, lines)
        text = read(path)
        newline = text[/\r?\n/] || "\n"
        text += newline unless text.empty? || text.end_with?("\n")
        write path, text + "#{lines}\n".gsub("\n", newline)
      end

      def delete(path)
        report :remove, path
        root.join(path).delete
        @changed = true
      end

      def report(status, subject) = @shell.say_status(status, subject.to_s)

      # With no terminal there is nobody to ask, and the answer is no.
      def agrees?(question) = $stdin.tty? && @shell.yes?("#{question} [y/N]")

      def leave_to_do(task) = @left_to_do << task

      def conclude(name)
        if @left_to_do.any?
          @shell.say "#{name} is installed, except for this:", :yellow
          @left_to_do.each { |task| @shell.say "- #{task}" }
        else
          @shell.say @changed ? "#{name} is installed. Restart the server if it is running." : "#{name} is up to date."
        end
      end

      private

      def node_stimulus? = node_dependency("@hotwired/stimulus")
    end
  end
end
