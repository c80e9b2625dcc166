# Formulas to start from, the simplest first. Each suits both a line and a panel.
- name: {en: Rainbow, zh-Hans: 彩虹}
  formula: |
    # x runs from 0 to 1, and t counts seconds.
    hsv(x - t / 8, 1, 1)
- name: {en: Breathing, zh-Hans: 呼吸}
  formula: |
    # A number is a level of the light's own color.
    mix(0.25, 1, wave(t / 5))
- name: {en: Comet, zh-Hans: 彗星}
  formula: |
    # fract repeats a ramp, and the power sharpens it into a head and a tail.
    tail = fract(x - t / 3)
    mix(rgb(0.1, 0.2, 1), rgb(0.8, 1, 1), tail ** 12) * tail ** 3
- name: {en: Palette drift, zh-Hans: 流彩}
  formula: |
    # palette takes the colors that are chosen for the light.
    palette((x + y / 2) / size - t / 10)
- name: {en: Ripples, zh-Hans: 涟漪}
  formula: |
    # radius is the distance from the middle.
    rings = wave(radius * 2 / size - t / 2)
    mix(rgb(0, 0.1, 0.5), rgb(0.3, 0.9, 1), rings ** 3)
- name: {en: Candy cane, zh-Hans: 拐杖糖}
  formula: |
    # smooth turns a wave into stripes with soft edges.
    stripe = smooth(0.3, 0.7, wave((x + y) * 3 / size - t / 2))
    mix(rgb(1, 0, 0.05), rgb(1, 0.95, 0.9), stripe)
- name: {en: Pinwheel, zh-Hans: 风车}
  formula: |
    # angle goes once round the middle, and radius bends the arms.
    arms = wave(angle * 3 + radius - t / 2)
    hsv(angle + t / 20, 1, mix(0.15, 1, arms))
- name: {en: Scanner, zh-Hans: 扫描}
  formula: |
    # wave swings from 0 to 1 and back. The light fades with the distance from it.
    near = clamp(1 - abs(x - wave(t / 4)) * 4 / size)
    rgb(near, near ** 6 * 0.5, near ** 12 * 0.2)
- name: {en: Starry night, zh-Hans: 星夜}
  formula: |
    # random(i) gives each pixel a number of its own, here a pace and a start.
    glow = wave(t / (4 + 5 * random(i)) + random(i, 1)) ** 24
    mix(rgb(0.02, 0.04, 0.25), rgb(1, 0.92, 0.7), glow)
- name: {en: Lava, zh-Hans: 熔岩}
  formula: |
    # noise is smooth chance. Its third argument lets the shapes melt.
    blobs = smooth(0.3, 0.8, noise(x * 4 / size, y * 3 / size + t / 4, t / 4))
    mix(rgb(0.35, 0, 0.25), rgb(1, 0.15, 0), blobs) + rgb(0, 0.5, 0) * blobs ** 4
- name: {en: Plasma, zh-Hans: 等离子}
  formula: |
    # Three waves at different paces never quite repeat.
    a = wave(x / size + t / 7)
    b = wave(y / size - t / 11)
    c = wave(radius / size - t / 5)
    hsv(0.5 + (a + b + c) / 5, 0.9, 1)
- name: {en: Fire, zh-Hans: 火焰}
  formula: |
    # y is 1 at the bottom, and adding t to it makes the noise rise.
    flames = noise(x * 6 / size, y * 3 + t * 1.5, t / 2)
    heat = clamp(flames + y * 1.1 - 0.55)
    rgb(heat * 2, heat ** 2 * 0.8, heat ** 6 * 0.25)
- name: {en: Lagoon, zh-Hans: 浅海}
  formula: |
    # Where two layers of noise are equal, a bright vein appears.
    a = noise(x * 3 / size + t / 4, y * 3 / size)
    b = noise(x * 3 / size - t / 5, y * 3 / size + 9 + t / 7)
    vein = (1 - abs(a - b)) ** 8
    mix(rgb(0, 0.2, 0.55), rgb(0.35, 1, 0.9), vein)
- name: {en: Northern lights, zh-Hans: 极光}
  formula: |
    # A curtain hangs from a wandering height: green below, violet above.
    hem = 0.35 + 0.5 * noise(x * 2 + t / 6, t / 8)
    above = hem - y
    glow = smooth(-0.25, 0, above) * smooth(0.8, 0, above)
    rays = mix(0.45, 1.1, noise(x * 9 / size - t / 2))
    hsv(0.36 + clamp(above) * 0.9, 0.9, glow * rays) + rgb(0, 0.02, 0.14)
- name: {en: Confetti, zh-Hans: 彩纸}
  formula: |
    # floor counts each pixel's turns, so that every turn draws a new color.
    life = t / 3 + random(i)
    turn = floor(life)
    shown = random(i, turn, 1) < 0.45
    palette(random(i, turn)) * wave(life) * shown
- name: {en: Fireflies, zh-Hans: 萤火虫}
  formula: |
    # A slow noise decides where they gather.
    swarm = smooth(0.3, 0.7, noise(x * 3, y * 3, t / 6))
    glow = wave(t / (3 + 2 * random(i)) + random(i, 1)) ** 10
    mix(rgb(0, 0.14, 0.07), rgb(0.85, 1, 0.15), glow * swarm)
- name: {en: Green rain, zh-Hans: 数字雨}
  formula: |
    # Each column has a pace and a start of its own.
    drop = fract(y * 0.7 - t * (0.2 + 0.3 * random(x)) + random(x, 1))
    rgb(0, 1, 0.25) * drop ** 4 + rgb(0.7, 0, 0.6) * drop ** 30
- name: {en: Heartbeat, zh-Hans: 心跳}
  formula: |
    # Two pulses in each beat, which reach the edge a little later.
    phase = t / 1.5 - radius / 6
    pulse = wave(phase) ** 16 + 0.6 * wave(phase - 0.22) ** 16
    rgb(1, 0.03, 0.15) * (0.3 + 0.7 * pulse) * (1.1 - radius / 2)
- name: {en: Three lamps, zh-Hans: 三色光}
  formula: |
    # Colors add up as light does. Each lamp wanders on a path of its own.
    a = (x - wave(t / 7)) ** 2 + (y - 0.2 - 0.6 * wave(t / 5)) ** 2
    b = (x - wave(t / 9 + 0.3)) ** 2 + (y - 0.2 - 0.6 * wave(t / 8 + 0.5)) ** 2
    c = (x - wave(t / 11 + 0.6)) ** 2 + (y - 0.2 - 0.6 * wave(t / 6 + 0.2)) ** 2
    k = 20 / size
    rgb(1, 0, 0.4) / (1 + k * a) + rgb(0, 0.6, 1) / (1 + k * b) + rgb(1, 0.6, 0) / (1 + k * c)
- name: {en: Fireworks, zh-Hans: 烟花}
  formula: |
    # Each burst has a number, which picks its place and its color.
    burst = floor(t / 2.5)
    age = fract(t / 2.5)
    far = sqrt((x - 0.25 - random(burst) / 2) ** 2 + (y - 0.4 - random(burst, 1) / 5) ** 2)
    ring = clamp(1 - abs(far - sqrt(age) * 0.45) * 7)
    sparks = mix(0.5, 1.4, random(i, burst))
    hsv(random(burst, 2), 0.3 + age * 2, ring * sparks * (1 - age ** 2))
- name: {en: Sunset at sea, zh-Hans: 海上落日}
  formula: |
    # "a if condition else b" chooses for each pixel.
    sun = smooth(0.45, 0.25, radius)
    dusk = mix(rgb(1, 0.35, 0.1), rgb(0.3, 0.05, 0.55), smooth(0.2, 1.1, radius))
    sky = mix(dusk, rgb(1, 0.85, 0.3), sun)
    swell = noise(x * 4 + t / 2, y * 14 - t / 2)
    sea = mix(rgb(0.03, 0.08, 0.4), sky, swell * 0.8)
    sky * mix(0.8, 1.1, swell) if y < 0.57 else sea
- name: {en: Daylight, zh-Hans: 天光}
  formula: |
    # value reads an entity. The sky follows the sun's height, in degrees.
    # Without sun.sun, the number after "or" makes it day.
    sun = (value("sun.sun", "elevation") + 90 or 120) - 90
    dusk = mix(rgb(0.45, 0.1, 0.6), rgb(1, 0.45, 0.1), (x + y) / 2)
    sky = mix(rgb(0.03, 0.05, 0.35), dusk, smooth(-12, -2, sun))
    sky = mix(sky, rgb(0.15, 0.5, 1), smooth(2, 15, sun))
    clouds = smooth(0.5, 0.9, noise(x * 3 - t / 8, y * 4))
    mix(sky, rgb(1, 1, 1), clouds * mix(0.2, 0.8, smooth(-6, 10, sun)))
- name: {en: Sundial, zh-Hans: 日晷}
  formula: |
    # The sun stands at its compass bearing: north is the top, or a line's ends.
    # Without sun.sun, the numbers after "or" put it in the south.
    bearing = (value("sun.sun", "azimuth") + 360 or 180) / 360
    beam = (1 - wave(angle - bearing)) ** 10
    is_up = (value("sun.sun", "elevation") or 1) > 0
    body = rgb(1, 0.75, 0.15) if is_up else rgb(0.7, 0.75, 1)
    mix(rgb(0.03, 0.12, 0.4), body, beam * mix(0.8, 1, wave(radius - t / 4)))
- name: {en: Who is home, zh-Hans: 谁在家}
  formula: |
    # zone.home counts the people at home: a warm glow for each, or a blue one.
    people = value("zone.home")
    glow = wave(x * max(people, 1)) * mix(0.5, 1, wave(y)) * mix(0.75, 1, wave(t / 5 + x))
    hsv(0.03 + glow * 0.08 if people > 0 else 0.62, 0.9, mix(0.15, 1, glow))
- name: {en: Thermometer, zh-Hans: 温度计}
  formula: |
    # A bar from -10 to 40 degrees. Put in your own weather entity or sensor.
    # The number after "or" stands in for a value that is missing, or 0.
    level = (value("weather.forecast_home", "temperature") + 10 or 30) / 50
    filled = smooth(0.02, -0.02, x - level)
    hsv(0.66 * (1 - x), 1, mix(0.15, 0.8 + 0.2 * wave(x * 2 - t / 3), filled))
