# bin/rails app:template LOCATION=path/to/nested-form-stimulus/rails/install.rb

abort "This command copies the files beside it, so LOCATION must be in a clone or an unpacked tarball, not a URL." unless File.file?(__FILE__)

root = File.expand_path("../..", File.realpath(__FILE__))
require File.join(root, "rails/lib/nested_form_stimulus/installer")

begin
  NestedFormStimulus::Installer::CopyingInstallation.new(package_root: root, app_root: destination_root, shell: shell).run
rescue NestedFormStimulus::Installer::Stop => stop
  abort stop.message
end

# No gem was added, so the `bundle install` that follows a template could only disturb Gemfile.lock.
define_singleton_method(:run_bundle) {}
