"""Renames, copies, exports and imports what users have saved."""
