class CreateMenus < ActiveRecord::Migration[7.2]
  def change
    create_table(:menus) { |t| t.string :name }
    create_table :nodes do |t|
      t.references :menu, foreign_key: true
      t.references :parent, foreign_key: {to_table: :nodes}
      t.string :name
      t.integer :position
    end
  end
end
