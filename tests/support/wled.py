"""A simulated WLED, modelled on the behaviour of WLED 16.0.1's source.

It covers the live lock and its timeout (udp.cpp), brightness (led.cpp), the state API
(json.cpp), the relay (button.cpp), presets (wled.cpp) and late packets (e131.cpp).
Fades take no time.
"""

import math

from .network import LOCAL, Wled

OWN_SHOW = "own show"
DARK = "dark"
_TITLES = {"ddp": "DDP", "e131": "E1.31", "artnet": "Art-Net"}


class SimulatedWled(Wled):
    """It starts as after power-on: lit in its own colours, at half brightness."""

    def __init__(self, network, protocol="ddp", **values):
        super().__init__()
        self.set(**values)
        self.receiver = network.receiver(protocol)
        self.receiver.on_packet = self._on_packet
        self.commands = []
        # How many changes it has passed on to the WLEDs that sync with it.
        self.syncs = 0
        self.fade_tenths = self._usual_fade = 7
        self._clock, self._protocol = network.clock, protocol
        self._is_on, self._override = True, 0
        # What the LEDs get, which a stream can raise while the light is off.
        self._output = 128
        self._show, self._waiting_preset = OWN_SHOW, None
        self._mode, self._live_until, self._pixels = "", 0, {}
        self._last_push = 0
        network.wled = self

    @property
    def _settings(self):
        return self.pages["cfg"]["if"]["live"]

    def _on_packet(self, packet):
        if not self.is_there or self._is_late(packet):
            return
        # It pays no heed to E1.31's mark for the end of a stream.
        self.stream_from(_TITLES[self._protocol])
        if not self._override:
            self._pixels[packet.place] = packet.data

    def _is_late(self, packet):
        if self._protocol != "ddp" or not packet.sequence:
            return False
        skips = self._settings["dmx"].get("seqskip") and self._last_push
        if skips and 1 <= (self._last_push - packet.sequence) % 15 <= 4:
            return True
        if packet.pushes:
            self._last_push = packet.sequence
        return False

    def stream_from(self, mode):
        """Take one live packet."""
        self._run()
        if not self._mode and not self._override:
            self._pixels = {}
            # Only the start of a stream lights a WLED that is off.
            self._output = 128
        tenths = self._settings["timeout"]
        endless = tenths == 650 or self._live_until == math.inf
        self._live_until = math.inf if endless else self._clock.time() + tenths / 10
        self._mode = mode
        if self._settings["maxbri"] and not self._override:
            self._output = 255

    def _end_stream(self):
        if self._mode:
            self._mode, self._live_until = "", 0
            self._output = 128 * self._is_on
            if self._override == 1:
                self._override = 0

    def _switch(self, on):
        self._is_on = on
        if self._override or not (self._mode and self._settings["maxbri"]):
            self._output = 128 * on

    def _run(self):
        if self._clock.time() > self._live_until:
            self._end_stream()
        if self._waiting_preset and (self._override or not self._mode):
            self._show, self._waiting_preset = f"preset {self._waiting_preset}", None
            self._switch(True)

    def _catch_up(self):
        self.receiver.read()
        self._run()

    def owner(self, **change):
        """Take a change from the WLED's own page or integration."""
        self._catch_up()
        if "transition" in change:
            self.fade_tenths = self._usual_fade = change["transition"]
        # A fade's end brings the usual time back. Without a fade there is no end.
        if change.get("tt") == 0:
            self.fade_tenths = 0
        self._override = change.get("lor", self._override)
        if change.get("live") is False:
            self._end_stream()
        if change.get("on", self._is_on) != self._is_on:
            self._switch(change["on"])
            self.syncs += not change.get("udpn", {}).get("nn")
        self._waiting_preset = change.get("ps", self._waiting_preset)

    def post(self, change):
        self.commands.append(change)
        self.owner(**change)
        self._write_pages()

    def _write_pages(self):
        self._catch_up()
        self.set(
            info__live=bool(self._mode),
            info__lm=self._mode,
            info__lip=LOCAL if self._mode else "",
            state__on=self._is_on,
            state__lor=self._override,
            state__transition=self._usual_fade,
        )

    async def answer(self, *request):
        self._write_pages()
        return await super().answer(*request)

    @property
    def relay_closed(self):
        self._catch_up()
        return bool(self._output)

    @property
    def shows(self):
        """`DARK`, the name of its own show, or a stream's bytes."""
        if not self.relay_closed:
            return DARK
        if self._override or not self._mode:
            return self._show
        pixels = b"".join(data for _, data in sorted(self._pixels.items()))
        return pixels if any(pixels) else DARK
