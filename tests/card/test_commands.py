"""Who may subscribe, and what is refused."""

import pytest

from tests.support.chain import DARK, RED

NO_NUMBER_AND_NO_ID = [
    None,
    True,
    "",
    "NaN",
    "Infinity",
    1.5,
    1e308,
    [],
    {},
    "x" * 10**5,
]


async def error_code(browser, kind, **fields):
    return (await browser.ask(f"pixel_chain/{kind}", **fields))["error"]["code"]


async def test_refuses_what_is_no_list_of_ids(chain, browser):
    too_long, too_many = [f"light.{'x' * 250}"], [chain.light] * 1025
    for value in [*NO_NUMBER_AND_NO_ID, chain.light, [1], [None], too_long, too_many]:
        code = await error_code(browser, "subscribe", entity_ids=value)
        assert code == "invalid_format", value
    assert await error_code(browser, "subscribe") == "invalid_format"
    code = await error_code(browser, "subscribe", entity_ids=[chain.light], fps=1000)
    assert code == "invalid_format"
    await browser.catch_up()
    assert browser.lights == []


async def test_a_wrong_id_costs_the_others_nothing(chain, browser):
    wrong = ["all", "light.", "light.a__b", "light.a,light.b", "*"]
    await browser.subscribe(*wrong, chain.light)
    assert [each["status"] for each in browser.lights] == [*["missing"] * 5, "ready"]
    assert browser.frames == [[DARK] * 4]


async def test_refuses_what_is_no_subscription_id(chain, browser):
    await browser.subscribe(chain.light)
    assert browser.subscription == 1
    for value in [*NO_NUMBER_AND_NO_ID, 0, -1, 1.0, "1", [1]]:
        code = await error_code(browser, "frame_drawn", subscription=value)
        assert code == "invalid_format", value
    assert await error_code(browser, "frame_drawn") == "invalid_format"


async def test_confirms_only_its_own_subscriptions(chain, browser, open_browser):
    await browser.subscribe(chain.light)
    of_events = (await browser.ask("subscribe_events", event_type="other"))["id"]
    for value in (of_events, 2**63 - 1):
        assert (
            await error_code(browser, "frame_drawn", subscription=value) == "not_found"
        )
    other = await open_browser()
    code = await error_code(other, "frame_drawn", subscription=browser.subscription)
    assert code == "not_found"


@pytest.mark.parametrize("preview", [False, True])
async def test_tells_nothing_of_a_light_that_may_not_be_read(
    chain, guest, guest_browser, preview
):
    foot = await chain.add_segment("Foot", 1, 2)
    await guest.allow(read=[foot])
    await guest_browser.subscribe(chain.light, "light.not_there", foot, preview=preview)
    [event] = guest_browser.events
    assert guest_browser.lights[:2] == [{"status": "forbidden"}] * 2
    assert event["frames"] == {foot: [DARK] * 2}


async def test_names_only_what_the_user_may_read(chain, guest, guest_browser):
    foot = await chain.add_segment("Foot", 1, 2)
    await chain.add_segment("Top", 3, 4)
    await guest.allow(read=[chain.light], control=[foot])
    [light] = (await guest_browser.subscribe(chain.light)).lights

    assert (light["can_control"], light["speed"], light["palette"]) == (
        False,
        None,
        None,
    )
    assert [(each["light"], each["can_control"]) for each in light["segments"]] == [
        (foot, True)
    ]


async def test_names_only_the_settings_that_the_user_may_set(
    hass, chain, guest, guest_browser
):
    settings = hass.states.async_entity_ids(["number", "select"])
    [speed] = [each for each in settings if each.endswith("speed")]
    await guest.allow(read=set(settings) - {speed}, control=[chain.light, speed])
    [light] = (await guest_browser.subscribe(chain.light)).lights
    assert (light["speed"], light["size"], light["palette"]) == (speed, None, None)


async def test_follows_the_users_permissions(chain, guest, guest_browser):
    await guest.allow(control=[chain.light])
    browser = await guest_browser.subscribe(chain.light)
    await guest.allow(read=[chain.light])
    await browser.catch_up()
    assert [light["can_control"] for light in browser.lights] == [True, False]

    await guest.allow()
    assert await browser.status() == "forbidden"
    await chain.turn_on(rgb_color=RED)
    assert await browser.picture() == [DARK] * 4
    assert browser.lights[-1] == {"status": "forbidden"}

    await guest.allow(read=[chain.light])
    assert await browser.picture() == [RED] * 4


async def test_each_frame_asks_for_permission(
    chain, hass_read_only_user, guest_browser
):
    await chain.turn_on(effect="rainbow")
    browser = await guest_browser.subscribe(chain.light)
    sent = len(browser.frames)
    # With no event to announce it.
    hass_read_only_user.groups = []
    assert await browser.status() == "forbidden"
    assert len(browser.frames) == sent


async def test_reads_a_palette_or_says_why_not(browser, caplog):
    link = "https://coolors.co/palette/264653-2a9d8f"
    answer = await browser.ask("pixel_chain/read_palette", text=link)
    assert answer["result"] == {"colors": ["#264653", "#2a9d8f"]}

    answer = await browser.ask("pixel_chain/read_palette", text="red, " * 257)
    assert answer["error"]["translation_key"] == "palette_too_large"
    assert "257" in answer["error"]["message"]
    assert "ERROR" not in caplog.text
