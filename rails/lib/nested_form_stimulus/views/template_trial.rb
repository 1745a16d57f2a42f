# frozen_string_literal: true

module NestedFormStimulus
  module Views
    # Compares what the levels of a tree print.
    class TemplateTrial
      # A partial may stop at some depth, or change there. Rack reads no deeper form than this.
      LEVELS = 16

      # The templates of one list, and the words that its place in the form puts in their names and ids.
      Sample = Struct.new(:html, :words, :position_field, :has_same_code)

      # A number in one of these attributes is data or a rule. Any other is taken to show the depth, as in `level-2`.
      NUMBER = /(?<kept>(?:value|name|min|max|step|length|param)="[^"]*")|\d+(?:\.\d+)?/

      FIELD_OR_LIST = /\s(?:name|data-nested-form-borrow)="[^"]*"/

      class << self
        # The same code may print a random id each time, so only its fields and its inner levels are compared.
        def alike?(outer, inner)
          word = Regexp.union(outer.words | inner.words)
          name = /(?<![[:alnum:]])#{word}(?:[\[\]_]+(?:#{word}|\d+))*(?![[:alnum:]])/
          htmls = [outer.html, inner.html]
          htmls = htmls.map { |html| fields_in(html, inner.position_field) } if inner.has_same_code
          htmls.map { |html| outline(html, name) }.uniq.one?
        end

        private

        # A level that is not ordered can still use a template that has a position.
        def fields_in(html, position_field)
          html.scan(FIELD_OR_LIST).reject { |attribute| attribute.end_with?(%([#{position_field}]")) }.join
        end

        def outline(html, name)
          html.gsub(/<!--.*?-->|\s+/m, " ").gsub(name, "*").gsub(NUMBER) { $~[:kept] }.delete(" ")
        end
      end

      def initialize(levels)
        @levels_left = levels
        @samples = []
      end

      # Whether one more level is to be printed in full.
      def admit
        (@levels_left -= 1) >= 0
      end

      def add(sample)
        @samples << sample
      end

      def fail!
        @has_failed = true
      end

      # The block gives the sample of the outermost level.
      def passed?
        !@has_failed && @samples.all? { |sample| TemplateTrial.alike?(yield, sample) }
      end
    end
  end
end
