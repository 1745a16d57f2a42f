# frozen_string_literal: true

module NestedFormStimulus
  module Views
    # Compares what the levels of a tree print, where their code or their locals differ.
    class TemplateTrial
      # A partial may stop at some depth, or change there. Rack reads no deeper form than this.
      LEVELS = 16

      # The templates of one list, and the words that its place in the form puts in their names and ids.
      Sample = Struct.new(:html, :words)

      # A number in one of these attributes is data or a rule. Any other is taken to show the depth, as in `level-2`.
      NUMBER = /(?<kept>(?:value|name|min|max|step|length|param)="[^"]*")|\d+(?:\.\d+)?/

      class << self
        def alike?(outer, inner)
          word = Regexp.union(outer.words | inner.words)
          name = /(?<![[:alnum:]])#{word}(?:[\[\]_]+(?:#{word}|\d+))*(?![[:alnum:]])/
          outline(outer.html, name) == outline(inner.html, name)
        end

        private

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

      # The block gives the sample of the outermost level.
      def passed?
        @samples.all? { |sample| TemplateTrial.alike?(yield, sample) }
      end
    end
  end
end
