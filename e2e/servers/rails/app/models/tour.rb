class Tour < ApplicationRecord
  has_many :songs, -> { order(:position) }, inverse_of: :tour, dependent: :destroy
  has_many :gigs, -> { order(:position) }, inverse_of: :tour, dependent: :destroy
  has_many :reviews, dependent: :destroy
  accepts_nested_attributes_for :songs, allow_destroy: true

  accepts_nested_attributes_for :gigs, allow_destroy: true, reject_if: :blank_gig?

  def blank_gig?(row) = row.except("position", "_destroy").values.flatten.all?(&:blank?)

  has_many :bookings, inverse_of: :tour, dependent: :destroy
  has_many :musicians, through: :bookings
  accepts_nested_attributes_for :bookings, allow_destroy: true

  has_many :offers, dependent: :destroy
  accepts_nested_attributes_for :offers, allow_destroy: true

  before_update do
    moved = gigs.select(&:position_changed?)
    gigs.where(id: moved).update_all("position = -id")
  end

  accepts_nested_attributes_for :reviews, allow_destroy: true, reject_if: :blank_review?

  def blank_review?(row)
    text = ActionText::Content.new(row["body"]).to_plain_text
    others = row.except("body", "position", "_destroy")
    text.blank? && others.values.all?(&:blank?)
  end
end
