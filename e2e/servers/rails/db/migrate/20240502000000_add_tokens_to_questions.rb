class AddTokensToQuestions < ActiveRecord::Migration[7.2]
  def change
    add_column :questions, :token, :string
    add_index :questions, [:section_id, :token], unique: true
  end
end
