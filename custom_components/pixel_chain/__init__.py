"""Pixel Chain: addressable LED chains behind a serial bridge."""
