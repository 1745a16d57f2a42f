"""Records whose formsets print more than the docs' example does: other keys, twins, files and defaults."""

from uuid import uuid4

from django.db import models
from django.utils.timezone import now


def two():
    return 2


class Shelf(models.Model):
    pass


class Entry(models.Model):
    shelf = models.ForeignKey(Shelf, on_delete=models.CASCADE)
    title = models.CharField(max_length=100)
    position = models.IntegerField(default=0)

    class Meta:
        abstract = True
        ordering = ["position"]


class Plain(Entry):
    pass


class Inherited(Plain):
    pass


class UuidKey(Entry):
    uuid = models.UUIDField(primary_key=True, default=uuid4, editable=False)


class NamedKey(Entry):
    book_id = models.AutoField(primary_key=True)


class VisibleKey(Entry):
    code = models.CharField(primary_key=True, max_length=10)


class TypedId(Entry):
    id = models.CharField(primary_key=True, max_length=10)


class Counted(Entry):
    copies = models.PositiveIntegerField(default=two)
    lent = models.BooleanField(default=bool)


class Stamped(Entry):
    token = models.UUIDField(default=uuid4)
    seen = models.DateTimeField(default=now)
    copies = models.PositiveIntegerField(default=1)


class Covered(Entry):
    cover = models.FileField(blank=True)


class Untitled(Entry):
    title = models.CharField(max_length=100, default="Untitled")


class Ranked(Entry):
    position = models.IntegerField(default=1)
    copies = models.PositiveIntegerField(default=1)
