<?php

namespace App\Entity;

use Symfony\Component\Validator\Constraints as Assert;

class Task
{
    public ?int $id = null;
    public ?int $position = null;

    #[Assert\NotBlank, Assert\NotEqualTo('TBD')]
    public ?string $name = null;
}
