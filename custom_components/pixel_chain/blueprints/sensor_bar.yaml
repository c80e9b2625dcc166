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
            device_class: led_strip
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
    thresholds:
      name: Thresholds
      description: From each value upward, its color replaces the bar's.
      default: []
      selector:
        object:
          multiple: true
          label_field: value
          description_field: color
          fields:
            value:
              label: From this value
              required: true
              selector: *any_number
            color:
              label: Color
              required: true
              selector:
                color_rgb:
    zones:
      name: Show the thresholds as zones
      description: >-
        Each part of the bar keeps the color of its own value, as on a level meter.
        Otherwise the whole bar changes color.
      default: false
      selector:
        boolean:
    background:
      name: Background
      description: The color beyond the bar. Black is off.
      default: [0, 0, 0]
      selector:
        color_rgb:
    unknown_color:
      name: Color without a value
      description: Fills the length while the sensor has no number. With black, it shows dim dashes.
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
  brightness: !input brightness
  shown_while: !input shown_while
  is_dimmer: "{{ state_attr(light, 'supported_color_modes') == ['brightness'] }}"
  shown: "{{ not shown_while or 'on' in expand(shown_while) | map(attribute='state') }}"

triggers:
  - trigger: state
    id: sensor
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
    id: light
    entity_id: !input light
    attribute: length
  - trigger: homeassistant
    id: loaded
    event: start
  - trigger: event
    id: loaded
    event_type: automation_reloaded

conditions:
  - "{{ has_value(light) and (shown or trigger.id == 'hide') }}"
  - alias: The gauge follows the sensor by itself, and stays off once it is switched off
    condition: template
    value_template: >-
      {% set drawn = as_timestamp(this.attributes.last_triggered, 0) %}
      {% if not drawn %}
        true
      {% elif trigger.id == 'sensor' %}
        {{ is_state(light, 'on') and state_attr(light, 'effect') != 'gauge' }}
      {% elif trigger.id == 'hide' %}
        {{ not shown }}
      {% elif trigger.id == 'loaded' %}
        {{ is_state(light, 'on') and as_timestamp(this.last_changed) > drawn }}
      {% elif trigger.id == 'light' %}
        {% set away_since = (trigger.from_state or trigger.to_state).last_updated %}
        {{ is_state(light, 'on') or expand(shown_while)
           | selectattr('last_changed', 'gt', away_since) | list | count > 0 }}
      {% else %}
        true
      {% endif %}

actions:
  - if: "{{ shown }}"
    then:
      - action: pixel_chain.show_gauge
        target:
          entity_id: !input light
        data:
          source: !input sensor
          # With equal ends, the bar is full from that value upward.
          min: "{{ empty_at - 0.000001 if empty_at == full_at else empty_at }}"
          max: !input full_at
          colors: "{{ [[color | max] * 3 if is_dimmer else color] }}"
          thresholds: !input thresholds
          zones: !input zones
          background: !input background
          unknown_color: !input unknown_color
          brightness: "{{ (brightness * 255 / 100) | round }}"
    else:
      - action: light.turn_off
        target:
          entity_id: !input light
