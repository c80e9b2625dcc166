"""How bytes reach the chips: protocols, port, link and simulated chips."""
