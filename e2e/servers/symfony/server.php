<?php
// The router for `php -S`. Each page answers a valid POST with what it saved.

use Symfony\Bridge\Twig\Extension\{FormExtension, TranslationExtension};
use Symfony\Bridge\Twig\Form\TwigRendererEngine;
use Symfony\Component\Form\Extension\Validator\ValidatorExtension;
use Symfony\Component\Form\{FormRenderer, Forms};
use Symfony\Component\Validator\Validation;
use Twig\Environment;
use Twig\Loader\FilesystemLoader;
use Twig\RuntimeLoader\FactoryRuntimeLoader;

$package = dirname(__DIR__, 3);
$path = parse_url($_SERVER["REQUEST_URI"], PHP_URL_PATH);
$asset = json_decode(file_get_contents("$package/playground/assets.json"), true)[basename($path)] ?? null;
if ($asset) {
    header("Content-Type: text/javascript");
    readfile("$package/$asset");
    return;
}

require __DIR__ . "/libraries.php";
foreach (glob(__DIR__ . "/src/*/*.php") as $file) require $file;

function render(array $variables): void
{
    $themes = dirname((new ReflectionClass(FormExtension::class))->getFileName(), 2) . "/Resources/views/Form";
    $twig = new Environment(new FilesystemLoader([__DIR__ . "/templates", $themes]), [
        "strict_variables" => true,
        "cache" => dirname(__DIR__, 3) . "/tmp/symfony/twig",
        "auto_reload" => true,
    ]);
    $renderer = new FormRenderer(new TwigRendererEngine(["form_div_layout.html.twig"], $twig));
    $twig->addRuntimeLoader(new FactoryRuntimeLoader([FormRenderer::class => fn () => $renderer]));
    $twig->addExtension(new FormExtension());
    $twig->addExtension(new TranslationExtension());
    echo $twig->render("page.html.twig", $variables);
}

$validator = Validation::createValidatorBuilder()->enableAnnotationMapping(true)->getValidator();
$forms = Forms::createFormFactoryBuilder()->addExtension(new ValidatorExtension($validator))->getFormFactory();
require __DIR__ . (str_starts_with($path, "/projects/") ? "/project_page.php" : "/markup_page.php");
