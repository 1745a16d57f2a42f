require "simple_form"

SimpleForm.setup { |config| config.browser_validations = false }

Rails.application.configure do
  config.force_ssl = false
  # So that a file is purged by the time the response arrives.
  config.active_job.queue_adapter = :inline
end
