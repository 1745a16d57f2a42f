require "digest"

module NestedFormStimulus
  module Installer
    # Copies files into the app. Each starts with a checksum of the rest, which tells an edited file from an old one.
    class Copies
      HEADER = /\A.*nested-form-stimulus (?<version>\d[\w.-]*), checksum (?<checksum>\h{16}).*\n/
      COMMENTS = {".rb" => "# %s", ".css" => "/* %s */", ".js" => "// %s", ".ts" => "// %s"}.freeze
      # These releases could be copied by hand, with no header.
      HAND_COPIED = [
        "1d40f6bd517d77c6", # the bundle of 0.1.0
        "03aaee08a2aa2f34", # the view helper of 0.1.0
        "098f19d6ff4121ee", # the bundle of 0.2.0
        "78a5d825f9f6fb4b", # the view helper of 0.2.0
        "63ae627a26b68830" # the stylesheet of both
      ].freeze

      BUNDLE = "vendor/javascript/#{NAME}.js"
      SORTABLE = "vendor/javascript/sortablejs.js"
      HELPER = "app/helpers/nested_form_helper.rb"

      def self.stamped?(text) = HEADER.match?(text)

      def self.unedited?(text)
        return HAND_COPIED.include?(checksum(text)) unless stamped?(text)

        text[HEADER, :checksum] == checksum(text.sub(HEADER, ""))
      end

      # What git and editors do to line endings is no edit.
      def self.checksum(text) = Digest::SHA256.hexdigest(text.gsub("\r\n", "\n").strip)[0, 16]

      def initialize(app, version)
        @app = app
        @version = version
      end

      # Returns whether the file is now this release's, edited or not.
      def put(path, body)
        wanted = header(path, body) + body
        present = @app.read(path)
        stamp = HEADER.match(present)

        if stamp && stamp[:checksum] == checksum(body)
          @app.report Copies.unedited?(present) ? :identical : :keep, path
        elsif (doubt = doubt_about(present, body)) && !@app.agrees?("#{path} #{doubt}. Overwrite it?")
          @app.leave_to_do "Kept #{path}, which #{doubt}. To take this release's, move it away and run this command again."
          return false
        else
          @app.write path, wanted
        end
        true
      end

      private

      def doubt_about(present, body)
        stamp = HEADER.match(present)
        if stamp
          return "has been edited" unless Copies.unedited?(present)

          "is from the newer release #{stamp[:version]}" if Gem::Version.new(stamp[:version]) > Gem::Version.new(@version)
        elsif !present.empty? && ![checksum(body), *HAND_COPIED].include?(checksum(present))
          "has been edited, or was not written by this command"
        end
      end

      def header(path, body)
        text = "From nested-form-stimulus #{@version}, checksum #{checksum(body)}. An upgrade asks before it replaces your edits."
        "#{COMMENTS.fetch(File.extname(path)) % text}\n".b
      end

      def checksum(text) = Copies.checksum(text)
    end
  end
end
