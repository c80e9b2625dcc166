# Home Assistant skips the keys that begin with a dot. actions/descriptions.py adds
# the lists that depend on the home, and a playlist entry's form.

# Pickers tell a view's light by its device class alone. With `integration` as well,
# the editor would count no entity in any target.
.target: &chain_or_segment
  entity:
    domain: light
    device_class: led_strip

.picked_colors: &picked_colors
  selector:
    object:
      multiple: true
      label_field: color
      translation_key: picked_color
      fields:
        color:
          required: true
          selector:
            color_rgb:

.look: &look
  color: &color
    selector:
      color_rgb:
  colors: &colors
    default: {active_choice: picked}
    selector:
      choose:
        translation_key: colors
        # A list that was written by hand opens in the first choice.
        choices:
          typed:
            selector:
              text:
                multiline: true
          picked: *picked_colors
  palette: &palette
    selector:
      select:
        options: [default]
        custom_value: true
        mode: dropdown
        translation_key: palette
  background: *color
  brightness: &brightness
    selector:
      number:
        min: 1
        max: 255
  speed: &speed
    default: 100
    selector:
      number:
        min: 0
        max: 1000
        step: 10
        unit_of_measurement: "%"
  size: &size
    default: 100
    selector:
      number:
        min: 10
        max: 1000
        step: 5
        unit_of_measurement: "%"
  reverse: &flag
    selector:
      boolean:
  mirror: *flag
  width: &width
    default: 1
    selector: &group_number
      number:
        min: 1
        max: 16384
        mode: box
  spacing: &spacing
    default: 0
    selector:
      number:
        min: 0
        max: 16384
        mode: box
  formula: &formula_once
    example: hsv(x + t / 10, 1, 1)
    selector:
      text:
        multiline: true

.notification:
  duration: &duration
    selector:
      number:
        min: 0
        max: 86400
        step: any
        mode: box
        unit_of_measurement: s
  repeat: &repeat
    selector:
      number:
        min: 1
        max: 1000
        mode: box
  id: &id
    example: doorbell
    selector:
      text:
  priority: &priority
    default: 50
    selector:
      number:
        min: 0
        max: 100
  transparent: *flag
  ranges: &ranges
    example: "1-5, 9, 20-12"
    selector:
      text:

set_groups:
  target: *chain_or_segment
  fields:
    colors:
      required: true
      default: {active_choice: picked}
      example: '["red", "#ff8800", [0, 0, 255]]'
      selector:
        choose:
          translation_key: colors
          choices:
            typed:
              selector:
                text:
                  multiple: true
            picked: *picked_colors
    first:
      default: 1
      selector: *group_number
    last:
      selector: *group_number
    ranges: *ranges
    brightness:
      selector:
        number:
          min: 0
          max: 255
    transition: &transition
      selector:
        number:
          min: 0
          max: 6553
          step: any
          mode: box
          unit_of_measurement: s

notify:
  target: *chain_or_segment
  fields:
    <<:
      - *look
      - effect:
          selector:
            state:
              attribute: effect
        duration:
          <<: *duration
          default: 5
    id: *id
    priority: *priority
    transparent: *flag
    ranges: *ranges

stop_fade:
  target: *chain_or_segment

play:
  target: *chain_or_segment
  fields:
    # The last mapping's fields come first.
    <<:
      - *look
      - effect:
          example: comet
          selector:
            state:
              attribute: effect
              hide_states: ["off"]
    transition: *transition

adjust:
  target: *chain_or_segment
  fields:
    color: *color
    colors: *colors
    palette: *palette
    background: *color
    speed: *speed
    size: *size
    reverse: *flag
    mirror: *flag
    width: *width
    spacing: *spacing
    formula: *formula_once

.text: &text_fields
  icon:
    example: bell
    selector:
      choose:
        translation_key: icon
        choices:
          name:
            selector:
              select:
                options: [none]
                custom_value: true
                mode: dropdown
          media:
            selector:
              media:
                accept: [image/*]
  color: *color
  background:
    selector:
      choose:
        translation_key: background
        choices:
          color: *color
          effect:
            selector:
              select:
                options: [rainbow]
                custom_value: true
                mode: dropdown
  align:
    default: center
    selector:
      select:
        options: [left, center, right]
        translation_key: align
  font:
    example: www/fonts/5x8.bdf
    selector:
      text:
  speed: *speed
  brightness: *brightness
  duration: *duration
  repeat: *repeat
  id: *id
  priority: *priority
  transparent: *flag
  ranges: *ranges

show_text:
  target: *chain_or_segment
  fields:
    text:
      required: true
      example: Hello
      selector:
        text:
          multiline: true
    <<: *text_fields

show_value:
  target: *chain_or_segment
  fields:
    source:
      required: true
      example: sensor.outside_temperature
      selector:
        entity:
    attribute:
      example: current_temperature
      selector:
        text:
    label:
      example: Out
      selector:
        text:
    <<: *text_fields

show_clock:
  target: *chain_or_segment
  fields:
    style:
      default: time
      selector:
        select:
          options: [time, date]
          translation_key: clock_style
    hours:
      selector:
        select:
          options: ["12", "24"]
          translation_key: clock_hours
    <<: *text_fields

show_image:
  target: *chain_or_segment
  fields:
    media:
      selector:
        media:
          accept: [image/*]
    path:
      example: www/panel/logo.png
      selector:
        text:
    fit:
      default: contain
      selector:
        select:
          options: [contain, cover, stretch]
          translation_key: fit
    speed: *speed
    brightness: *brightness
    duration: *duration
    repeat: *repeat
    id: *id
    priority: *priority
    transparent: *flag
    ranges: *ranges

show_gauge:
  target: *chain_or_segment
  fields:
    source:
      required: true
      example: timer.kitchen
      selector:
        entity:
    attribute:
      example: volume_level
      selector:
        text:
    min:
      selector: &any_number
        number:
          step: any
          mode: box
    max:
      selector: *any_number
    style:
      default: bar
      selector:
        select:
          options: [bar, dot, middle]
          translation_key: gauge_style
    colors: *colors
    thresholds:
      example: '[{"value": 80, "color": "red"}]'
      selector:
        object:
          multiple: true
          label_field: value
          description_field: color
          translation_key: threshold
          fields:
            value:
              required: true
              selector: *any_number
            color:
              required: true
              selector:
                color_rgb:
    zones: *flag
    background: *color
    unknown_color: *color
    reverse: *flag
    brightness: *brightness
    while_active: *flag
    duration: *duration
    id: *id
    priority: *priority
    transparent: *flag
    ranges: *ranges

save_picture:
  target: *chain_or_segment
  fields:
    name: &name
      required: true
      example: Holiday
      selector:
        text:
    data:
      selector:
        object:

delete_picture: &by_name
  target: *chain_or_segment
  fields:
    name: *name

get_picture: *by_name

save_palette:
  target: *chain_or_segment
  fields:
    name: *name
    colors:
      <<: *colors
      required: true
      example: "red, #ff8800"

delete_palette: *by_name

get_palette: *by_name

save_formula:
  target: *chain_or_segment
  fields:
    name: *name
    formula:
      <<: *formula_once
      required: true

delete_formula: *by_name

get_formula: *by_name

save_playlist:
  target: *chain_or_segment
  fields:
    name: *name
    entries:
      required: true
      example: '["rainbow", "picture: Flag"]'
      selector:
        choose:
          translation_key: entries
          choices:
            names:
              selector:
                state:
                  attribute: effect
                  hide_states: ["off"]
                  multiple: true
            looks:
              selector:
                object:
                  multiple: true
                  label_field: effect
                  translation_key: entry
                  fields:
                    effect:
                      required: true
                      selector:
                        select:
                          options: [rainbow]
                          custom_value: true
                          mode: dropdown
    seconds:
      default: 60
      selector:
        number:
          min: 1
          max: 86400
          step: any
          mode: box
          unit_of_measurement: s
    transition: *transition
    shuffle: *flag
    times:
      selector:
        number:
          min: 1
          max: 1000000
          mode: box

delete_playlist: *by_name

get_playlist: *by_name

calculate_wiring:
  fields:
    chip:
      required: true
      example: tm1913
      selector:
        text:
    supply_voltage:
      required: true
      example: 24
      selector:
        number:
          min: 5
          max: 32
          step: any
          mode: box
          unit_of_measurement: V
    leds_in_series:
      required: true
      example: 6
      selector:
        number:
          min: 1
          max: 30
          mode: box
    led_voltage:
      required: true
      example: 2
      selector:
        number:
          min: 1
          max: 32
          step: any
          mode: box
          unit_of_measurement: V
    headroom:
      example: 3
      selector:
        number:
          min: 0.8
          max: 3
          step: any
          mode: box
          unit_of_measurement: V
    channel_current:
      example: 20
      selector:
        number:
          min: 1
          max: 60
          step: any
          mode: box
          unit_of_measurement: mA
