require "digest"

module NestedFormInstaller
  # Copies files into the app. Each starts with a checksum of the rest, which tells an edited file from an old one.
  class Copies
    HEADER = /\A.*nested-form-stimulus (?<version>\d[\w.-]*), checksum (?<checksum>\h{16}).*\n/
    COMMENTS = {".rb" => "# %s", ".css" => "/* %s */", ".js" => "// %s", ".ts" => "// %s"}.freeze
    # Release 0.1.0 was copied by hand, with no header.
    HAND_COPIED = [
      "1d40f6bd517d77c6", # the bundle
      "03aaee08a2aa2f34", # the view helper
      "63ae627a26b68830" # the stylesheet
    ].freeze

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
        @app.report untouched?(present) ? :identical : :keep, path
      elsif (doubt = doubt_about(present, body)) && !@app.agrees?("#{path} #{doubt}. Overwrite it?")
        @app.leave_to_do "Kept #{path}, which #{doubt}. To take this release's, move it away and run this command again."
        return false
      else
        @app.write path, wanted
      end
      true
    end

    def stamped?(path) = HEADER.match?(@app.read(path))

    private

    def doubt_about(present, body)
      stamp = HEADER.match(present)
      if stamp
        return "has been edited" unless untouched?(present)

        "is from the newer release #{stamp[:version]}" if Gem::Version.new(stamp[:version]) > Gem::Version.new(@version)
      elsif !present.empty? && ![checksum(body), *HAND_COPIED].include?(checksum(present))
        "has been edited, or was not written by this command"
      end
    end

    def untouched?(text) = text[HEADER, :checksum] == checksum(text.sub(HEADER, ""))

    def header(path, body)
      text = "From nested-form-stimulus #{@version}, checksum #{checksum(body)}. An upgrade asks before it replaces your edits."
      "#{COMMENTS.fetch(File.extname(path)) % text}\n".b
    end

    # What git and editors do to line endings is no edit.
    def checksum(text) = Digest::SHA256.hexdigest(text.gsub("\r\n", "\n").strip)[0, 16]
  end
end
