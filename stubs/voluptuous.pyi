# Home Assistant points `voluptuous` at probatio, and types its API with that.
from probatio import *  # noqa: F403
