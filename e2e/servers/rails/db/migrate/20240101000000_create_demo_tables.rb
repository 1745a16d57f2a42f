class CreateDemoTables < ActiveRecord::Migration[7.2]
  def change
    create_table :projects do |t|
      t.string :name
      t.timestamps
    end
    create_table :tasks do |t|
      t.references :project
      t.string :name, :email
      t.integer :position
      t.integer :lock_version, default: 0, null: false
    end
    create_table :subtasks do |t|
      t.references :task
      t.string :name
      t.integer :position
    end
    create_table :notes do |t|
      t.references :subtask
      t.string :name
      t.integer :position
    end

    create_table :agendas
    create_table :meetings do |t|
      t.references :agenda
      t.string :type, :name
      t.datetime :starts_at
      t.integer :lock_version, default: 0
    end

    create_table :albums
    create_table :photos do |t|
      t.references :album
      t.string :name
      t.boolean :cover, default: false, null: false
      t.integer :position
    end
  end
end
