# `npm run build` writes this file from package.json.
module NestedFormStimulus
  VERSION = "0.4.0"
end
