"""The C ABI as Python functions on vertex numbers. Nothing here knows about labels."""
