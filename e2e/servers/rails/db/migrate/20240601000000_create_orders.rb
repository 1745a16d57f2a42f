class CreateOrders < ActiveRecord::Migration[7.2]
  def change
    create_table :orders
    create_table :order_rows do |t|
      t.references :order
      t.references :product
      t.string :type, :name, :email, :owner, :delivery, :address, :body, :path
      t.integer :position, :quantity
      t.decimal :price, precision: 8, scale: 2
      t.boolean :correct
    end
  end
end
