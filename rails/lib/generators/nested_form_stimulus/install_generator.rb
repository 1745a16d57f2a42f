require "rails/generators"
require "nested_form_stimulus/installer"

module NestedFormStimulus
  class InstallGenerator < Rails::Generators::Base
    desc "Registers the nested-form controller and links its stylesheet. With a bundler, it also adds the npm package."

    def self.exit_on_failure? = true

    def install
      raise Rails::Generators::Error, "This generator cannot pretend or undo. Run it, and see its changes with git." unless for_real?

      Installer::GemInstallation.new(app_root: destination_root, shell: shell).run
    rescue Installer::Stop => stop
      raise Rails::Generators::Error, stop.message
    end

    private

    def for_real? = behavior == :invoke && !options[:pretend]
  end
end
