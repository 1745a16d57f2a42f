pin "nested-form-stimulus"
pin "sortablejs", preload: false
