"""What a chain's lights are set to, and what each command does to them."""
