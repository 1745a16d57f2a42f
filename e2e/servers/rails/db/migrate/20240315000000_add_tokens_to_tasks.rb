class AddTokensToTasks < ActiveRecord::Migration[7.2]
  def change
    add_column :tasks, :token, :string
    add_index :tasks, [:project_id, :token], unique: true
  end
end
