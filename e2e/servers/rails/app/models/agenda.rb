class Agenda < ApplicationRecord
  has_many :meetings, -> { order(:id) }, inverse_of: :agenda
  accepts_nested_attributes_for :meetings, allow_destroy: true
end
