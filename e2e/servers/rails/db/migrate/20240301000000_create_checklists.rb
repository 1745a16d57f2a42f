class CreateChecklists < ActiveRecord::Migration[7.2]
  def change
    create_table :checklists do |t|
      t.string :name
    end
    create_table :checks do |t|
      t.references :checklist
      t.references :parent
      t.string :name
      t.json :days, :style
      t.integer :position, null: false
    end
  end
end
