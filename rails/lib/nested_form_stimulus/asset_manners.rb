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
      spare_our_scripts(environment)
    end

    private

    # sprockets-rails sets the compressor last of all, as a name, a processor, or an object that can `compress`.
    def spare_our_scripts(environment)
      manners = self
      environment.define_singleton_method(:js_compressor=) do |given|
        compressor = given.is_a?(Symbol) ? compressors["application/javascript"][given] : given
        compressor = ->(input) { given.compress(input[:data]) } if given.respond_to?(:compress)
        super(compressor ? SparingCompressor.new(compressor, manners) : given)
      end
    end
  end
end
