require "json"
require "pathname"

module NestedFormStimulus
  # Sets an app up, either for the gem or, from rails/install.rb, with copies of the files.
  module Installer
    NAME = "nested-form-stimulus"
  end
end

%w[
  stop app package gem_package copies importmap old_copies tarball node_dependency registration stylesheet
  copying_installation gem_installation
].each { |name| require_relative "installer/#{name}" }
