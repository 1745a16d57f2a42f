class Project < ApplicationRecord
  has_many :tasks, -> { order(:position) }, inverse_of: :project, dependent: :destroy
  accepts_nested_attributes_for :tasks, allow_destroy: true, reject_if: :all_blank
  accepts_nested_tokens_for :tasks
  validates :name, presence: true
  broadcasts_refreshes
end
