class Musician < ApplicationRecord
end
