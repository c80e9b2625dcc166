"""What the tests share: a clock, a chain and a pty."""
