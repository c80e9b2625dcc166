"""Programs behind the commands in scripts/. The integration never imports them."""
