class Photo < ApplicationRecord
  belongs_to :album
  has_rich_text :caption
  has_one_attached :file
  validates :name, presence: true
end
