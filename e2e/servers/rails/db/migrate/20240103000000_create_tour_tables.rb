class CreateTourTables < ActiveRecord::Migration[7.2]
  def change
    create_table :tours do |t|
      t.timestamps
    end
    create_table :songs do |t|
      t.references :tour
      t.string :name
      t.integer :position
    end
    create_table :gigs do |t|
      t.references :tour
      t.string :name
      t.integer :position
      t.index [:tour_id, :position], unique: true
    end
    create_table :reviews do |t|
      t.references :tour
      t.string :name
    end
  end
end
