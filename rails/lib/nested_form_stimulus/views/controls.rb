# frozen_string_literal: true

module NestedFormStimulus
  module Views
    # The named controls in some printed HTML, but for those in its templates.
    class Controls
      include Enumerable

      TAG = %r{<(?<element>/?[a-z][\w-]*)(?>"[^"]*"|'[^']*'|[^'">])*>}i

      # A control's opening tag.
      Control = Struct.new(:tag) do
        def [](attribute)
          found = tag.match(/\s#{attribute}=(?:"([^"]*)"|'([^']*)')/)
          CGI.unescapeHTML(found[1] || found[2]) if found
        end

        def name
          self["name"].to_s
        end

        def hidden?
          self["type"] == "hidden"
        end
      end

      def initialize(html)
        @html = html.to_str
      end

      def each
        depth = 0
        @html.scan(TAG) do |(element)|
          control = Control.new(Regexp.last_match(0))
          depth += {"template" => 1, "/template" => -1}.fetch(element, 0)
          yield control if depth.zero? && control.name.present?
        end
      end
    end
  end
end
