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
    create_table :musicians do |t|
      t.string :name
    end
    create_table :bookings do |t|
      t.references :tour
      t.references :musician
      t.string :role
      t.index [:tour_id, :musician_id], unique: true
    end
    create_table :products do |t|
      t.string :name
      t.decimal :price
    end
    create_table :offers do |t|
      t.references :tour
      t.references :product
      t.decimal :price
    end
    create_table :reviews do |t|
      t.references :tour
      t.string :name
    end
  end
end
