class Node < ApplicationRecord
  belongs_to :menu, optional: true
  belongs_to :parent, class_name: "Node", optional: true
  has_many :children, -> { order(:position) }, class_name: "Node", foreign_key: :parent_id, inverse_of: :parent, dependent: :destroy
  accepts_nested_attributes_for :children, allow_destroy: true
  validates :name, presence: true
end
