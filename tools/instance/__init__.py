"""Runs a real Home Assistant for the demo, the end-to-end tests and other tools."""

from .client import Client
from .errors import FlowError, InstanceError
from .process import Instance
from .waiting import wait_for

__all__ = ["Client", "FlowError", "Instance", "InstanceError", "wait_for"]
