"""How the home writes numbers, times and dates. The facts are those of Unicode's CLDR.

Home Assistant keeps these formats in the browser, so it has no helper for them.
"""

from datetime import date, datetime, time
from decimal import ROUND_HALF_UP, Decimal, localcontext
from typing import Final, NamedTuple, Self

from homeassistant.core import HomeAssistant


def _table(lists: dict[str, str]) -> dict[str, str]:
    return {key: value for value, keys in lists.items() for key in keys.split()}


# The marks between thousands and before decimals, by language.
_MARKS: Final = _table(
    {
        " ,": "af bg cs eo et fi fr hu hy ka lt lv nb nn pl ru sk sq sv uk",
        ".,": """bs ca da de el es eu fy gl hr id is it lb mk nl pt pt-BR ro sl sr
            sr-Latn tr vi""",
        "'.": "gsw",
    }
)
_UNGROUPED_THOUSANDS: Final = "bg es et hu hy it ka lv pl sl sq".split()  # noqa: SIM905
_SPACE_BEFORE_PERCENT: Final = ("cs", "de", "fi", "fr", "sk", "sv")

# In these languages, times and dates differ from country to country.
_INTERNATIONAL: Final = ("ar", "en", "es", "es-419")
# For each other language, the country is its code in capitals.
_COUNTRIES: Final = _table(
    {
        "AL": "sq", "AM": "hy", "BA": "bs", "BD": "bn", "BR": "pt-BR", "CH": "gsw",
        "CN": "zh-Hans", "CZ": "cs", "DK": "da", "EE": "et", "EG": "ar",
        "ES": "ca eu gl", "GB": "cy en-GB eo ga", "GE": "ka", "GR": "el", "IL": "he",
        "IN": "hi ml ta te", "IR": "fa", "JP": "ja", "KR": "ko", "LU": "lb",
        "MX": "es-419", "NL": "fy", "NO": "nb nn", "PK": "ur", "RS": "sr sr-Latn",
        "SE": "sv", "SI": "sl", "TW": "zh-Hant", "UA": "uk", "US": "en", "VN": "vi",
        "ZA": "af",
    }
)  # fmt: skip
_HOURS: Final = _table(
    {
        "12": """AE AG AL AR AS AU BB BD BH BM BN BO BS BT CA CL CO CR CU CY DJ DM DO DZ
            EC EG EH ER ET FJ FM GD GH GM GR GT GU GY HK HN IN IQ JM JO KH KI KN KP KR
            KW KY LB LC LR LS LY MH MO MP MR MW MX MY NA NI NZ OM PA PE PG PH PK PR PS
            PW PY QA SA SB SD SG SL SO SS SV SY SZ TC TD TN TO TT TW UM US UY VC VE VG
            VI VU WS YE ZM"""
    }
)
# A date without its year, and with it.
_DATES: Final = _table(
    {
        "%m/%d %m/%d/%Y": "AS GU MH MP PA PH PR UM US VI",
        "%d.%m. %d.%m.%Y": """AL AM AT AZ BA BG BY CH CZ DE DK EE FI FO GE HR IL IS KZ
            LI LV MD ME MK NO PL RO RS RU SI SK TJ TM TR UA""",
        "%d-%m %d-%m-%Y": "AW CL NL SR",
        "%d/%m %Y-%m-%d": "AX SE",
        "%m-%d %Y-%m-%d": "BT CA LK LT NP",
        "%m/%d %Y/%m/%d": "CN IR JP TW ZA",
        "%m.%d. %Y.%m.%d.": "HU KP KR MN",
    }
)


class Notation(NamedTuple):
    """A language, and the country whose times and dates go with it."""

    language: str
    country: str

    @classmethod
    def of(cls, hass: HomeAssistant) -> Self:
        """Return the notation that the home's language and country suggest."""
        language, country = hass.config.language, hass.config.country
        if not country or language not in _INTERNATIONAL:
            country = _COUNTRIES.get(language, language.upper())
        return cls(language, country)

    def number(self, number: Decimal, places: int, unit: str | None = None) -> str:
        """Write a number with so many decimal places, and its unit."""
        plain = abs(number) < 10_000 and self.language in _UNGROUPED_THOUSANDS
        with localcontext(rounding=ROUND_HALF_UP):
            digits = f"{number:z{'' if plain else ','}.{places}f}"
        digits = digits.translate(str.maketrans(",.", _MARKS.get(self.language, ",.")))
        if unit == "°" or (unit == "%" and self.language not in _SPACE_BEFORE_PERCENT):
            return digits + unit
        return f"{digits} {unit}" if unit else digits

    def time_of_day(self, moment: datetime | time, hours: int | None = None) -> str:
        """Write the hour and the minute, on a clock of 12 or 24 hours."""
        if (hours or int(_HOURS.get(self.country, 24))) == 24:
            return f"{moment:%H:%M}"
        half = "AM" if moment.hour < 12 else "PM"
        return f"{moment.hour % 12 or 12}:{moment:%M} {half}"

    def day(self, day: date, today: date) -> str:
        """Write a date, with its year if that is not the present one."""
        short, full = _DATES.get(self.country, "%d/%m %d/%m/%Y").split()
        return day.strftime(short if day.year == today.year else full)
