# Stands in for importmap-rails, which Debian does not package: it reads config/importmap.rb and writes the map.
module ImportmapHelper
  class Pins < Hash
    def pin(name, to: "#{name}.js", **) = store(name, "/assets/#{to}")
  end

  def javascript_importmap_tags
    pins = Pins.new
    pins.pin "@hotwired/stimulus", to: "stimulus.js"
    pins.pin "@hotwired/turbo", to: "turbo.js"
    pins.pin "controllers/application"
    pins.instance_eval(Rails.root.join("config/importmap.rb").read)
    tag.script({ imports: pins }.to_json.html_safe, type: "importmap") +
      tag.script(type: "module", src: "/assets/controllers/index.js")
  end
end
