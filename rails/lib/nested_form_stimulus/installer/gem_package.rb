module NestedFormStimulus
  module Installer
    # The npm package as the gem holds it. Its scripts are the ones that importmap apps get as assets.
    class GemPackage
      ROOT = Pathname(__dir__).join("../../..").expand_path
      ASSETS = {
        "dist/index.js" => "javascripts/#{NAME}.js",
        "dist/core.js" => "javascripts/#{NAME}/core.js",
        "dist/lazy.js" => "javascripts/#{NAME}/lazy.js",
        "css/animations.css" => "stylesheets/nested_form.css"
      }.freeze

      def version = VERSION

      # The contents of the package's files, by their paths in it.
      def files
        folder = ROOT.join("npm")
        own = Dir.glob("**/*", base: folder).select { |path| folder.join(path).file? }
        assets = ASSETS.transform_values { |path| ROOT.join("app/assets", path).binread }
        named = own.to_h { |path| [path, folder.join(path).binread] }.transform_keys("manifest.json" => "package.json")
        named.merge(assets, "LICENSE" => ROOT.join("LICENSE").binread)
      end
    end
  end
end
