module NestedFormStimulus
  module Installer
    # Raised only before the app has been changed.
    class Stop < StandardError
      def initialize(reason)
        super("nested-form-stimulus was not installed, and the app is unchanged. #{reason}")
      end
    end
  end
end
