# The pages for docs/rails_recipes.md.
resources :tours, only: %i[edit update] do
  get :encore, on: :collection
end

post "database/tours", to: "harness#seed_tour"
get "database/tours/:id", to: "harness#tour"
post "views/digest", to: "harness#digest"
