class Trip < ApplicationRecord
  belongs_to :member
  validates :name, length: {minimum: 3}
end
