"""Bridges that take a stream of packets on a serial port and answer nothing."""
