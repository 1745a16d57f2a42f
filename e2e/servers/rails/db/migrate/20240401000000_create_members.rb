class CreateMembers < ActiveRecord::Migration[7.2]
  def change
    create_table :members do |t|
      t.string :name
      t.json :urls
    end
    create_table :trips do |t|
      t.references :member, foreign_key: true
      t.string :name
      t.integer :position
      t.json :towns
    end
    create_table :profiles do |t|
      t.references :member, foreign_key: true
      t.string :name
    end
  end
end
