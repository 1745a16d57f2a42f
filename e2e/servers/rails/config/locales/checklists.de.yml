de:
  activerecord:
    models:
      check: Aufgabe
    attributes:
      checklist:
        checks: Aufgaben
