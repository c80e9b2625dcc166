"""The blueprints, run from their files."""
