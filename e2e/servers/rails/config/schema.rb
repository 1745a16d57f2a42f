ActiveRecord::Schema.define do
  create_table(:recipes) { |t| t.string :title }
  create_table(:ingredients) { |t| t.references :recipe; t.string :name }

  create_table(:projects) { |t| t.string :name }
  create_table(:tasks) { |t| t.references :project; t.string :name; t.string :email; t.integer :position }
  create_table(:subtasks) { |t| t.references :task; t.string :name; t.integer :position }
  create_table(:notes) { |t| t.references :subtask; t.string :name }

  create_table(:agendas)
  create_table(:meetings) do |t|
    t.references :agenda
    t.string :type
    t.string :name
    t.datetime :starts_at
    t.integer :lock_version, default: 0
  end
end
