# Formulas to start from, the simplest first. Each suits both a line and a panel.
- name: {en: Rainbow, zh-Hans: 彩虹}
  formula: |
    # x runs from 0 to 1, and t counts seconds.
    hsv(x - t / 8, 1, 1)
- name: {en: Breathing, zh-Hans: 呼吸}
  formula: |
    # A number is a level of the light's own color.
    mix(0.25, 1, wave(t / 5))
- name: {en: Ripples, zh-Hans: 涟漪}
  formula: |
    # radius is the distance from the middle.
    rings = wave(radius * 3 / size - t / 2)
    mix(rgb(0, 0.1, 0.5), rgb(0.3, 0.9, 1), rings ** 3)
- name: {en: Daylight, zh-Hans: 天光}
  formula: |
    # Follows the sun: blue by day, and orange around sunset.
    day = clamp(value("sun.sun", "elevation") / 20, 0, 1)
    mix(rgb(1, 0.4, 0.1), rgb(0.3, 0.6, 1), day)
