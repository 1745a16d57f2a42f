class Album < ApplicationRecord
  has_many :photos, -> { order(:position) }, inverse_of: :album, dependent: :destroy
  accepts_nested_attributes_for :photos, allow_destroy: true
  broadcasts_refreshes
end
