development:
  adapter: async

production:
  adapter: async
