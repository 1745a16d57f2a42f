module NestedFormStimulus
  module Installer
    # The clone or unpacked tarball that the command was run from.
    class Package
      BUNDLE = "dist/index.js"

      attr_reader :root

      def initialize(root)
        @root = root
      end

      def manifest = JSON.parse(read("package.json").force_encoding("UTF-8"))

      def version = manifest.fetch("version")

      # Its source map is not copied.
      def bundle = read(BUNDLE).sub(%r{^//# sourceMappingURL=.*\n?\z}, "")

      def stylesheet = read("css/animations.css")

      def helper = read("rails/nested_form_helper.rb")

      # A tarball has no node_modules, so packing puts a copy in dist/.
      def sortable
        installed = "node_modules/sortablejs/modular/sortable.esm.js"
        read root.join(installed).file? ? installed : "dist/sortablejs.js"
      end

      # The contents of the files that belong in its tarball, by their paths.
      def files
        packed = manifest.except("scripts", "devDependencies")
        found = Dir.glob(["LICENSE", "README.md", "{#{packed.fetch("files").join(",")}}/**/*"], base: root)
        paths = found.select { |path| root.join(path).file? } | [BUNDLE]
        paths.to_h { |path| [path, read(path)] }.merge("package.json" => JSON.pretty_generate(packed).b)
      end

      def read(path)
        root.join(path).binread
      rescue Errno::ENOENT
        raise Stop, "#{root.join(path)} is missing. #{clone? ? how_to_build : "Unpack the whole tarball again."}"
      end

      def build
        return unless clone? && stale?

        yield
        # Installing builds too.
        command = root.join("node_modules/esbuild").exist? ? %w[node esbuild.mjs] : %w[npm install --include=dev]
        raise Stop, "dist/ could not be built. #{how_to_build}" unless system(*command, chdir: root)
      end

      private

      def clone? = root.join("esbuild.mjs").file?

      # After `git pull`, dist/ still holds the older release.
      def stale?
        built = root.join(BUNDLE)
        !built.file? || Dir.glob("src/**/*.ts", base: root).any? { |path| root.join(path).mtime > built.mtime }
      end

      def how_to_build = "With Node 20.19 or later, run `npm install` in #{root}, then run this command again."
    end
  end
end
