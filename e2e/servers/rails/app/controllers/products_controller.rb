class ProductsController < ApplicationController
  def index
    pattern = "%#{Product.sanitize_sql_like(params[:text].to_s)}%"
    render json: Product.where("name LIKE ?", pattern).limit(20).select(:id, :name, :price)
  end
end
