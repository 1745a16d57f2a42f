# frozen_string_literal: true

require_relative "support"

ActiveRecord::Schema.define do
  create_table(:polls) do |t|
    t.string :name
    t.json :urls
    t.text :tags
    t.integer :owner_id
    t.integer :position
  end
  create_table(:parts) do |t|
    t.string :name
    t.string :uuid
    t.json :urls
    %i[poll_id parent_id position].each { |column| t.integer column }
    t.integer :lock_version, default: 0
  end
  create_table(:prompts) do |t|
    %i[name type position].each { |column| t.string column }
    %i[part_id owner_id].each { |column| t.integer column }
    t.date :due
  end
  create_table(:owners) do |t|
    t.string :name
    %i[poll_id prompt_id position].each { |column| t.integer column }
  end
end

class Poll < ActiveRecord::Base
  has_many :parts, inverse_of: :poll
  has_many :helpers, class_name: "Owner"
  has_one :main_contact, class_name: "Owner"
  belongs_to :owner, optional: true
  accepts_nested_attributes_for :parts, :main_contact, allow_destroy: true
  accepts_nested_attributes_for :owner
  serialize :tags, type: Array, coder: JSON
  validates :name, presence: true
  validate { errors.add(:urls, "must have no spaces") if urls&.any?(/ /) }
end

class Part < ActiveRecord::Base
  belongs_to :poll, optional: true
  has_many :prompts, inverse_of: :part, index_errors: true
  has_many :children, class_name: "Part", foreign_key: :parent_id
  accepts_nested_attributes_for :prompts, :children, allow_destroy: true
  validates :name, presence: true
end

class Prompt < ActiveRecord::Base
  belongs_to :part
  belongs_to :owner, optional: true
  validates :name, presence: true
end

class Choice < Prompt
  has_many :voters, class_name: "Owner", foreign_key: :prompt_id
  accepts_nested_attributes_for :voters
end

class Owner < ActiveRecord::Base
  enum :position, %i[keeper striker]
  validates :name, presence: true
end

class PollTest < ViewTest
  def setup
    [Poll, Part, Prompt, Owner].each(&:delete_all)
    parts = %w[a b c].each_with_index.map { |name, index| {name: name, position: index + 1, prompts_attributes: [{name: "#{name}1"}, {name: "#{name}2"}]} }
    @poll = Poll.create!(name: "P", parts_attributes: parts)
  end
end
