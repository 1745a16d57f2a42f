require "acts_as_list"
require "simple_form"

SimpleForm.setup { |config| config.browser_validations = false }

Rails.application.configure do
  # Only Lexxy's own files. Its engine would put it in the place of Trix on every page.
  lexxy = Gem.loaded_specs["lexxy"]
  config.assets.paths += Dir["#{lexxy.full_gem_path}/app/assets/*"] if lexxy
  config.force_ssl = false
  # So that a file is purged by the time the response arrives.
  config.active_job.queue_adapter = :inline
end
