<form method="post">
  <div data-controller="nested-form"
       data-nested-form-name-pattern-value="contact[{index}][{name}]"
       data-nested-form-reindex-value="true"
       data-nested-form-items-value="<?= htmlspecialchars(json_encode($contacts)) ?>">
    <template data-nested-form-template>
      <div class="nested-fields">
        <label for="name">Name</label> <input name="name">
        <label><input type="radio" name="kind" value="home"> Home</label>
        <label><input type="radio" name="kind" value="work"> Work</label>
        <button type="button" data-action="nested-form#moveUp">Up</button>
        <button type="button" data-action="nested-form#duplicate">Duplicate</button>
        <button type="button" data-action="nested-form#remove">Remove</button>
      </div>
    </template>
    <button type="button" data-action="nested-form#add">Add contact</button>
    <button type="button" data-action="nested-form#undo">Undo</button>
  </div>
  <button>Save</button>
</form>
