blueprint:
  name: "Pixel Chain: sensor bar"
  description: >-
    Shows a number as a bar that grows from the light's first group. The bar's last
    group is lit in part, so even a short bar shows small changes.
  domain: automation
  author: Pixel Chain
  homeassistant:
    min_version: 2026.10.0
  input:
    light:
      name: Light
      description: The light of a segment or a chain. Reverse a segment to turn the bar around.
      selector:
        entity:
          filter:
            integration: pixel_chain
            domain: light
    sensor:
      name: Sensor
      selector:
        entity:
          filter:
            domain: [sensor, number, input_number, counter]
    empty_at:
      name: Empty at
      description: The sensor's value for no bar. It may be the higher of the two.
      default: 0
      selector: &any_number
        number:
          mode: box
          step: any
    full_at:
      name: Full at
      description: The sensor's value for the whole length.
      default: 100
      selector: *any_number
    color:
      name: Color
      default: [0, 255, 0]
      selector:
        color_rgb:
    background:
      name: Background
      description: The color beyond the bar. Black is off.
      default: [0, 0, 0]
      selector:
        color_rgb:
    unknown_color:
      name: Color without a value
      description: Fills the length once the sensor has had no number for a minute. Black is off.
      default: [0, 0, 0]
      selector:
        color_rgb:
    brightness:
      name: Brightness
      default: 60
      selector:
        number:
          min: 1
          max: 100
          unit_of_measurement: "%"
    shown_while:
      name: Show only while
      description: >-
        The bar shows while one of these is on, and leaves the light free otherwise.
        With none, it always shows.
      default: []
      selector:
        entity:
          multiple: true
          filter:
            domain: [binary_sensor, input_boolean, schedule, switch]

mode: restart
max_exceeded: silent

variables:
  light: !input light
  sensor: !input sensor
  empty_at: !input empty_at
  full_at: !input full_at
  color: !input color
  background: !input background
  unknown_color: !input unknown_color
  brightness: !input brightness
  shown_while: !input shown_while
  shown: "{{ not shown_while or 'on' in expand(shown_while) | map(attribute='state') }}"
  level: "{{ (brightness * 255 / 100) | round }}"

triggers:
  - trigger: state
    entity_id: !input sensor
    to: ~
  - trigger: state
    entity_id: !input shown_while
    to: "on"
  - trigger: state
    id: hide
    entity_id: !input shown_while
    from: "on"
  # An unavailable light has no length, so this also fires when the bridge is back.
  - trigger: state
    entity_id: !input light
    attribute: length
  - trigger: homeassistant
    event: start
  - trigger: event
    event_type: automation_reloaded

conditions:
  - "{{ has_value(light) and (shown or trigger.id == 'hide') }}"

actions:
  - choose:
      - conditions: "{{ not shown }}"
        sequence:
          - action: light.turn_off
            target:
              entity_id: !input light
      - conditions: "{{ not is_number(states(sensor)) }}"
        sequence:
          - alias: Keep the bar through a short gap
            delay: 60
          - action: pixel_chain.set_groups
            target:
              entity_id: !input light
            data:
              colors: "{{ [unknown_color] }}"
              last: "{{ state_attr(light, 'length') }}"
              brightness: "{{ level }}"
              transition: 0.5
    default:
      # One action paints the whole length, so that no frame shows half a change.
      - action: pixel_chain.set_groups
        target:
          entity_id: !input light
        data:
          colors: >-
            {% set length = state_attr(light, 'length') or 1 %}
            {% set value = states(sensor) | float - empty_at %}
            {% set share = value / (full_at - empty_at) if full_at != empty_at else (value >= 0) | int %}
            {% set lit = ([0, share, 1] | sort)[1] * length %}
            {% set whole = lit | int %}
            {% set tip = namespace(color=[]) %}
            {% for on, off in zip(color, background) %}
              {% set tip.color = tip.color + [(off + (on - off) * (lit - whole)) | round] %}
            {% endfor %}
            {{ ([color] * whole + [tip.color] + [background] * (length - whole))[:length] }}
          brightness: "{{ level }}"
          transition: 0.5
