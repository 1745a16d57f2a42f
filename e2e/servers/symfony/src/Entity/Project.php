<?php

namespace App\Entity;

class Project
{
    public ?string $title = null;

    // No Assert\Valid here: ProjectType validates each task.
    private array $tasks = [];

    public function getTasks(): array
    {
        return $this->tasks;
    }

    public function addTask(Task $task): void
    {
        $this->tasks[] = $task;
    }

    public function removeTask(Task $task): void
    {
        unset($this->tasks[array_search($task, $this->tasks, true)]);
    }
}
