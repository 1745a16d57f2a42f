# The pages for docs/rails_recipes.md.
resources :tours, only: %i[edit update] do
  get :encore, on: :collection
end
resources :products, only: :index

post "database/tours", to: "harness#seed_tour"
get "database/tours/:id", to: "harness#tour"
post "database/catalogue", to: "harness#seed_catalogue"
post "views/digest", to: "harness#digest"

# For docs/recipes.md. The order's form is only printed, and never saved.
resources :listings, only: :create
resources :orders, only: :update
