"""From commands to bytes. It never imports Home Assistant, and is handed the time."""
