# frozen_string_literal: true

module NestedFormStimulus
  module Views
    # The elements that have a name or an id in some printed HTML, but for those in its templates.
    class Controls
      include Enumerable

      TAG = %r{<(?<element>/?[a-z][\w-]*)(?>"[^"]*"|'[^']*'|[^'">])*>}i
      ATTRIBUTE = /\s(?<name>[^\s=>]+)=(?:"(?<double>[^"]*)"|'(?<single>[^']*)')/

      # An element's opening tag.
      class Control
        attr_reader :tag

        def initialize(tag)
          @tag = tag
          @attributes = tag.scan(ATTRIBUTE).to_h { |name, double, single| [name, CGI.unescapeHTML(double || single)] }
        end

        def [](attribute)
          @attributes[attribute]
        end

        def []=(attribute, value)
          @attributes[attribute] = value
          others = tag.gsub(ATTRIBUTE) { |written| ($~[:name] == attribute) ? "" : written }
          @tag = others.sub(%r{\s*/?>\z}) { |ending| %( #{attribute}="#{CGI.escapeHTML(value)}"#{ending}) }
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
        @controls = read
      end

      def each(&block)
        @controls.compact.each(&block)
      end

      # The HTML, with the attributes that have been set since.
      def to_html
        controls = @controls.dup
        @html.gsub(TAG) { |tag| controls.shift&.tag || tag }
      end

      private

      # Each tag has a place in the result, which is nil for a tag that is no control.
      def read
        depth = 0
        @html.to_enum(:scan, TAG).map do |(element)|
          tag = Regexp.last_match(0)
          depth += {"template" => 1, "/template" => -1}.fetch(element, 0)
          Control.new(tag) if depth.zero? && tag.match?(/\s(?:name|id)=/)
        end
      end
    end
  end
end
