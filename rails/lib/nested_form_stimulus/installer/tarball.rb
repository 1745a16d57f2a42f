require "digest"
require "rubygems/package"
require "stringio"
require "zlib"

module NestedFormStimulus
  module Installer
    # Packs the package. `npm pack` would try to build, which an unpacked tarball cannot, and a Bun app may have no npm.
    class Tarball
      BLOCK = 512

      def initialize(package)
        @package = package
        @tar = package.files.sort.map { |path, content| entry(path, content) }.join + "\0" * 2 * BLOCK
      end

      # Package managers cache a tarball by its path, so other contents need another name.
      def name = "#{NAME}-#{@package.version}-#{Digest::SHA256.hexdigest(@tar)[0, 8]}.tgz"

      def bytes
        gzip = Zlib::GzipWriter.new(StringIO.new("".b))
        gzip.mtime = 1
        gzip.write(@tar)
        gzip.finish.string
      end

      private

      def entry(path, content)
        prefix, name = File.split("package/#{path}")
        header = Gem::Package::TarHeader.new(name: name, prefix: prefix, size: content.bytesize, mode: 0o644, mtime: 0)
        header.to_s.b + content + "\0" * (-content.bytesize % BLOCK)
      end
    end
  end
end
