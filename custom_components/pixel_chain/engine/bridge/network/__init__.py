"""Controllers and senders on the network. The packets' modules do no I/O."""
