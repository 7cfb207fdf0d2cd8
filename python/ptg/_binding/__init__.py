"""``ptg.h`` as Python functions on vertex numbers. They check nothing, and know no labels."""
