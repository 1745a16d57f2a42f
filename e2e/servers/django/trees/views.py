from django.forms import BaseInlineFormSet, HiddenInput, inlineformset_factory
from django.http import JsonResponse
from django.shortcuts import redirect, render
from django.views.decorators.csrf import csrf_exempt

from .models import TREES

NAMES = ["books", "chapters", "sections"]


def formset_class(models, query, depth=0):
    class Nested(BaseInlineFormSet):
        name = NAMES[depth]
        placeholder = f"__{name}__"
        has_template = name not in query.get("bare", "")

        def add_prefix(self, index):
            return super().add_prefix(self.placeholder if index == "__prefix__" else index)

        def add_fields(self, form, index):
            super().add_fields(form, index)
            if depth + 1 < len(NAMES):
                form.nested = formset_class(models, query, depth + 1)(
                    self.data if form.is_bound else None,
                    instance=form.instance,
                    prefix=f"{form.prefix}-{NAMES[depth + 1]}",
                    initial=[{"level": 5}] if "initial" in query and not form.instance._state.adding else None,
                )

        def is_valid(self):
            is_valid = super().is_valid()
            return all([form.nested.is_valid() for form in self if hasattr(form, "nested")]) and is_valid

        def save(self):
            for position, form in enumerate(self.ordered_forms, 1):
                form.instance.position = position
                if form.instance._state.adding:
                    form.instance.owner = self.instance
                form.save()
                if hasattr(form, "nested"):
                    form.nested.save()

    return inlineformset_factory(
        *models[depth : depth + 2],
        formset=Nested,
        exclude=["position"],
        widgets={"level": HiddenInput},
        extra=int(query.get("extra", 0)) if depth else 0,
        can_order=True,
    )


def edit(request, kind, pk):
    """The query names the `bare` formsets, which have no template, and chooses inner `extra` forms and `initial` values."""
    models = TREES[kind]
    root = models[0].objects.get(pk=pk)
    formset = formset_class(models, request.GET)(request.POST or None, instance=root, prefix="books")
    if formset.is_valid():
        formset.save()
        return redirect(request.path + "?saved")
    return render(request, "tree.html", {"formset": formset}, status=422 if request.POST else 200)


@csrf_exempt
def seed(request, kind):
    root = TREES[kind][0].objects.create()
    for position, title in enumerate("ab", 1):
        book = root.children.create(title=title, position=position)
        book.children.create(title=f"{title}1", level=7).children.create(title=f"{title}11")
    return JsonResponse({"id": root.pk})


def outline(node):
    children = " ".join(map(outline, node.children.all())) if hasattr(node, "children") else ""
    return f"{node.title}:{node.level}" + (f"({children})" if children else "")


def stored(request, kind, pk):
    return JsonResponse([outline(book) for book in TREES[kind][0].objects.get(pk=pk).children.all()], safe=False)
