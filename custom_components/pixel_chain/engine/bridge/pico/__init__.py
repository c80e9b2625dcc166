"""Our own bridge: the firmware's protocol, its driver and its installer."""
