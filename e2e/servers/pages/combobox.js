import "/boot.js"
import Combobox from "/hotwire_combobox.js"

Stimulus.register("hw-combobox", Combobox)
