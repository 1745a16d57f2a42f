if Rails.env.production?
  Rails.application.configure do
    config.content_security_policy do |policy|
      policy.default_src :self
      policy.script_src :self
      policy.style_src :self
      # The icons of Trix are data: addresses.
      policy.img_src :self, :data
      policy.object_src :none
    end
    # Turbo keeps the first page's policy, so the nonce must last as long as the session.
    config.content_security_policy_nonce_generator = ->(request) { request.session[:nonce] ||= SecureRandom.hex }
    config.content_security_policy_nonce_directives = %w[script-src style-src]
  end
end
