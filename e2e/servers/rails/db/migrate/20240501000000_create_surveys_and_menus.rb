class CreateSurveysAndMenus < ActiveRecord::Migration[7.2]
  def change
    create_table(:surveys) { |t| t.string :title }
    create_table :sections do |t|
      t.references :survey, null: false, foreign_key: true
      t.string :title
      t.integer :position
      t.integer :questions_count, null: false, default: 0
    end
    create_table :questions do |t|
      t.references :section, null: false, foreign_key: true
      t.string :text
      t.integer :position
    end
    create_table(:answers) { |t| t.references :question, null: false, foreign_key: true }

    create_table(:menus) { |t| t.string :name }
    create_table :nodes do |t|
      t.references :menu, foreign_key: true
      t.references :parent, foreign_key: {to_table: :nodes}
      t.string :name
      t.integer :position
    end
  end
end
