# frozen_string_literal: true

module NestedFormStimulus
  # Keeps the gem's files out of the way of an app's asset pipeline.
  class AssetManners
    # Our scripts are minified already, and Uglifier cannot read their syntax.
    SparingCompressor = Struct.new(:compressor, :manners) do
      def call(input) = manners.ours?(input[:filename]) ? nil : compressor.call(input)

      def cache_key = compressor.try(:cache_key)
    end

    def initialize(folder)
      @folder = "#{folder}/"
    end

    def ours?(path) = path.to_s.start_with?(@folder)

    # Of two files with one name, such as sortablejs.js, the first is served.
    def with_ours_last(paths) = paths.partition { |path| !ours?(path) }.flatten

    def adjust_sprockets(environment)
      paths = with_ours_last(environment.paths)
      environment.clear_paths
      paths.each { |path| environment.append_path(path) }
      environment.js_compressor &&= SparingCompressor.new(environment.js_compressor, self)
    end
  end
end
