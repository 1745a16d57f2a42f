module NestedFormStimulus
  module Installer
    # The npm package as the gem holds it. Its scripts are the ones that importmap apps get as assets.
    class GemPackage
      ROOT = Pathname(__dir__).join("../../..").expand_path
      ASSETS = {
        "dist/index.js" => "javascripts/#{NAME}.js",
        "css/animations.css" => "stylesheets/nested_form.css"
      }.freeze

      def version = VERSION

      # The contents of the package's files, by their paths in it.
      def files
        folder = ROOT.join("npm")
        own = Dir.glob("**/*", base: folder).select { |path| folder.join(path).file? }
        assets = ASSETS.merge(other_scripts).transform_values { |path| ROOT.join("app/assets", path).binread }
        named = own.to_h { |path| [path, folder.join(path).binread] }.transform_keys("manifest.json" => "package.json")
        named.merge(assets, "LICENSE" => ROOT.join("LICENSE").binread)
      end

      private

      # The core build, the loader and the packs.
      def other_scripts
        folder = "javascripts/#{NAME}"
        Dir.glob("**/*.js", base: ROOT.join("app/assets", folder)).to_h { |path| ["dist/#{path}", "#{folder}/#{path}"] }
      end
    end
  end
end
