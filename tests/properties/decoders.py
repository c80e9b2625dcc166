"""What a board makes of Adalight, TPM2 and AWA packets, read a byte at a time.

Each decoder takes one packet from an iterator of bytes, and returns its payload.
"""


def _take(stream, count):
    return bytes([next(stream) for _ in range(count)])


def _count(stream):
    high, low, check = _take(stream, 3)
    assert check == high ^ low ^ 0x55
    return high * 256 + low + 1


def adalight(stream):
    assert _take(stream, 3) == b"Ada"
    payload = _take(stream, 3 * _count(stream))
    assert _take(stream, 3) == bytes(3), "the zeros that absorb a lost byte"
    return payload


def tpm2(stream):
    assert _take(stream, 2) == b"\xc9\xda"
    payload = _take(stream, next(stream) * 256 + next(stream))
    assert next(stream) == 0x36
    assert payload[-2:] == bytes(2), "the zeros that keep WLED's last triple"
    return payload[:-2]


def awa(stream):
    channels = {b"Awa": 3, b"AWa": 4}[_take(stream, 3)]
    payload = _take(stream, channels * _count(stream))
    first = second = third = 0
    for position, byte in enumerate(payload):
        first = (first + byte) % 255
        second = (second + first) % 255
        third = (third + (byte ^ position % 256)) % 255
    assert _take(stream, 3) == bytes([first, second, 0xAA if third == 0x41 else third])
    return payload


def payloads(decoder, data):
    """Decode packets that follow each other with nothing between or behind them."""
    stream, found = iter(data), []
    while stream.__length_hint__():
        found.append(decoder(stream))
    return found
