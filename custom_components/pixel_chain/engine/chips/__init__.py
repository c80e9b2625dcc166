"""The driver chips: their models, their resistors and their simulation."""
