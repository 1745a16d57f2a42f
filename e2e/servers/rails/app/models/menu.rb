class Menu < ApplicationRecord
  has_many :nodes, -> { order(:position) }, inverse_of: :menu, dependent: :destroy
  accepts_nested_attributes_for :nodes, allow_destroy: true
  accepts_nested_moves_for :nodes, :children
end
