ruby_version: 3.1
ignore:
  - "tmp/**/*"
  - "node_modules/**/*"
  - "test-results/**/*"
