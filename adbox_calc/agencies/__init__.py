"""What agencies publish, as data: vehicles, standard sections, and an owner's rating policy."""
