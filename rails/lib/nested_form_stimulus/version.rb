# `npm run build` writes this file from package.json.
module NestedFormStimulus
  VERSION = "0.3.0"
end
