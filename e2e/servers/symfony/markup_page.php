<?php
// /markup/VIEW shows one way to print a collection. The query has the saved `items`, a prototype name for each
// level of nesting in `keys`, and may ask for `dates` or a `theme`.

use Symfony\Component\Form\AbstractType;
use Symfony\Component\Form\Extension\Core\Type\{CollectionType, DateTimeType, DateType, FormType};
use Symfony\Component\Form\FormBuilderInterface;
use Symfony\Component\OptionsResolver\OptionsResolver;

function addItems(FormBuilderInterface $builder, array $keys): FormBuilderInterface
{
    return $builder->add("items", CollectionType::class, [
        "entry_type" => ItemType::class,
        "entry_options" => ["keys" => array_slice($keys, 1)],
        "prototype_name" => $keys[0],
        "prototype_data" => ["name" => "New"],
        "allow_add" => true,
        "allow_delete" => true,
    ]);
}

class ItemType extends AbstractType
{
    public function buildForm(FormBuilderInterface $builder, array $options): void
    {
        $builder->add("name");
        if ($options["keys"]) addItems($builder, $options["keys"]);
        if (!isset($_GET["dates"])) return;

        $builder->add("day", DateType::class, ["input" => "string", "years" => [2031, 2032]]);
        $builder->add("due", DateTimeType::class, ["input" => "string", "date_widget" => "single_text"]);
    }

    public function configureOptions(OptionsResolver $resolver): void
    {
        $resolver->setDefaults(["keys" => []]);
    }
}

$data = ["title" => "List", "items" => json_decode($_GET["items"] ?? "[]", true)];
$builder = $forms->createNamedBuilder("list", FormType::class, $data)->add("title");
$form = addItems($builder, explode(",", $_GET["keys"] ?? "__name__"))->getForm()->handleRequest();

if ($form->isSubmitted() && $form->isValid()) render(["saved" => withoutKeys($form->getData())["items"]]);
else render(["view" => "markup/form", "list" => basename($path), "query" => $_GET, "form" => $form->createView()]);

function withoutKeys(array $item): array
{
    if (isset($item["items"])) $item["items"] = array_map("withoutKeys", array_values($item["items"]));
    return $item;
}
