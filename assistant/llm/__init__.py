"""Language models in the interpreter's place."""
