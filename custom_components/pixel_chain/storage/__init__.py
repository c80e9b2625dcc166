"""Every stored file, with one way to load, save, retry, set aside and close."""
