<?php
// /projects/NAME is the example in the docs. Each name has a JSON file, and starts with three tasks.

use App\Entity\{Project, Task};
use App\Form\ProjectType;

$folder = "$package/tmp/symfony/projects";
if (!is_dir($folder)) mkdir($folder, recursive: true);
$file = "$folder/" . basename($path) . ".json";
$stored = is_file($file) ? json_decode(file_get_contents($file), true) : [
    "lastId" => 3,
    "tasks" => [
        ["id" => 1, "position" => 1, "name" => "Plan"],
        ["id" => 2, "position" => 2, "name" => "Build"],
        ["id" => 3, "position" => 3, "name" => "Ship"],
    ],
];

$project = new Project();
$project->title = "Launch";
foreach ($stored["tasks"] as $row) {
    $task = new Task();
    ["id" => $task->id, "position" => $task->position, "name" => $task->name] = $row;
    $project->addTask($task);
}

$form = $forms->create(ProjectType::class, $project)->handleRequest();
if (!$form->isSubmitted() || !$form->isValid()) return render(["view" => "project", "form" => $form->createView()]);

$stored["tasks"] = $project->getTasks();
usort($stored["tasks"], fn (Task $one, Task $other) => $one->position <=> $other->position);
foreach ($stored["tasks"] as $task) $task->id ??= ++$stored["lastId"];
file_put_contents($file, json_encode($stored));
render(["saved" => $stored["tasks"]]);
