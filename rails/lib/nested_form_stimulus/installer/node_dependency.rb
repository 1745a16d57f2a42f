module NestedFormStimulus
  module Installer
    # For a bundler: a tarball in vendor/, added by the app's own package manager. The name is in no registry.
    class NodeDependency
      MANAGER_FILES = {
        "bun.lock" => "bun",
        "bun.lockb" => "bun",
        "pnpm-lock.yaml" => "pnpm",
        "yarn.lock" => "yarn",
        "package-lock.json" => "npm",
        "bun.config.js" => "bun"
      }.freeze
      PACKED = %r{vendor/#{NAME}-[\w.-]+-\h{8}\.tgz\z}

      def initialize(app, package)
        @app = app
        @tarball = Tarball.new(package)
        @path = "vendor/#{@tarball.name}"
      end

      def install
        previous = @app.node_dependency(NAME).to_s[PACKED]
        return @app.report(:identical, @path) if previous == @path && @app.exist?(@path)

        @app.write @path, @tarball.bytes
        add
        @app.delete previous if previous && previous != @path && @app.exist?(previous)
      end

      private

      def add
        before = ["package.json", *MANAGER_FILES.keys].select { |path| @app.exist?(path) }.to_h { |path| [path, @app.read(path)] }
        command = [manager, "add", "#{NAME}@file:./#{@path}"]
        @app.report :run, command.join(" ")
        succeeded = system(*command, chdir: @app.root)
        return if succeeded

        @app.delete @path
        before.each { |path, content| @app.write path, content unless @app.read(path) == content }
        cause = succeeded.nil? ? "The app uses #{manager}, which is not on PATH" : "`#{manager} add` failed, as it says above"
        raise Stop, "#{cause}. Mend that, then run this command again."
      end

      def manager
        @app.package_json["packageManager"].to_s[/\A(?:npm|yarn|pnpm|bun)\b/] ||
          MANAGER_FILES.find { |path, _| @app.exist?(path) }&.last ||
          "npm"
      end
    end
  end
end
