<?php
// Debian's packages are on PHP's include path. Run by itself, this file fails if one of them is missing.
require_once "Symfony/Component/Form/autoload.php";
require_once "Symfony/Component/Validator/autoload.php";
require_once "Symfony/Component/Translation/autoload.php";
require_once "Symfony/Bridge/Twig/autoload.php";
