# Prints a listing of docs/recipes.md for an order with the posted rows, whose ids start at 101.
class ListingsController < ApplicationController
  PRICES = {"Bolt" => 0.4, "Hinge" => 3.5, "Latch" => 6}.freeze

  skip_forgery_protection

  def create
    erb, rows = JSON.parse(request.body.read).values_at("erb", "rows")
    Order.transaction do
      @products = PRICES.map.with_index(701) { |(name, price), id| Product.create!(id: id, name: name, price: price) }
      @order = Order.create!(id: 7)
      rows.each.with_index(101) { |row, id| OrderRow.create!(id: id, order: @order, **row) }
      render inline: erb
      # The next listing gets the same ids.
      raise ActiveRecord::Rollback
    end
  end
end
