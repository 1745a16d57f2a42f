<?php
// The router for `php -S`. It serves the form, and answers a POST with what $_POST held.
$package = dirname(__DIR__, 3);
$assets = json_decode(file_get_contents("$package/playground/assets.json"), true);
$asset = $assets[basename($_SERVER["REQUEST_URI"])] ?? null;

if ($asset) {
    header("Content-Type: text/javascript");
    readfile("$package/$asset");
    return;
}
$contacts = [["name" => "Sales", "kind" => "work"], ["name" => "Support", "kind" => "home"]];
?>
<!doctype html>
<html lang="en">
<title>nested-form-stimulus on PHP</title>
<link rel="icon" href="data:,">
<script type="importmap">{ "imports": { "@hotwired/stimulus": "/assets/stimulus.js" } }</script>
<script type="module">
  import { Application } from "@hotwired/stimulus"
  import NestedFormController from "/assets/nested-form-stimulus.js"

  window.Stimulus = Application.start()
  window.Stimulus.register("nested-form", NestedFormController)
</script>
<?php if ($_SERVER["REQUEST_METHOD"] === "POST"): ?>
  <pre><?= htmlspecialchars(json_encode($_POST)) ?></pre>
<?php else: require __DIR__ . "/contacts.php"; endif ?>
</html>
