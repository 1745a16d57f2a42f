"""Books, chapters and sections, under each kind of key that a child can point to."""

from uuid import uuid4

from django.db import models


class Node(models.Model):
    title = models.CharField(max_length=100)
    position = models.IntegerField(default=0)
    # The forms hide it. Its default is also the key of the first record.
    level = models.IntegerField(default=1)

    class Meta:
        abstract = True
        ordering = ["position"]


def tree(kind, own_fields, **link):
    """The models of one tree, from its root down."""
    levels = []
    for name in ["Root", "Book", "Chapter", "Section"]:
        fields = {"__module__": __name__, **own_fields()}
        if levels:
            fields["owner"] = models.ForeignKey(levels[-1], models.CASCADE, related_name="children", **link)
        levels.append(type(kind + name, (Node,), fields))
    return levels


def short_code():
    return uuid4().hex[:8]


TREES = {
    "integer": tree("Integer", dict),
    "uuid": tree("Uuid", lambda: {"uuid": models.UUIDField(primary_key=True, default=uuid4, editable=False)}),
    "to_field": tree(
        "Linked", lambda: {"ref": models.UUIDField(unique=True, default=uuid4, editable=False)}, to_field="ref"
    ),
    "visible": tree("Visible", lambda: {"code": models.CharField(primary_key=True, max_length=10, default=short_code)}),
    "stamped": tree("Stamped", lambda: {"token": models.UUIDField(default=uuid4)}),
}
