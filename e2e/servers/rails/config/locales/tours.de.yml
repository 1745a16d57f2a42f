de:
  activerecord:
    attributes:
      song:
        name: Titel
