class Song < ApplicationRecord
  belongs_to :tour, touch: true
  acts_as_list scope: :tour
  validates :name, presence: true
end
