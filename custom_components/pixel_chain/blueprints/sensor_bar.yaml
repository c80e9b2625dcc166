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
  thresholds: !input thresholds
  zones: !input zones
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
  - alias: Only news lights a bar that is off, and other automations' reloads are none
    condition: template
    value_template: >-
      {% set drawn = as_timestamp(this.attributes.last_triggered, 0) %}
      {% if not drawn or trigger.id not in ['light', 'loaded'] %}
        true
      {% elif trigger.id == 'loaded' %}
        {{ is_state(light, 'on') and as_timestamp(this.last_changed) > drawn }}
      {% else %}
        {% set away_since = (trigger.from_state or trigger.to_state).last_updated %}
        {{ is_state(light, 'on') or expand(sensor, shown_while)
           | selectattr('last_changed', 'gt', away_since) | list | count > 0 }}
      {% endif %}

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
            {% set value = states(sensor) | float %}
            {% set span = full_at - empty_at %}
            {% set share = (value - empty_at) / span if span else (value >= empty_at) | int %}
            {% set lit = ([0, share, 1] | sort)[1] * length %}
            {% set whole = lit | int %}
            {# The full bar's colours, from its lowest value to its highest. #}
            {% set bar = namespace(colors=[color] * length, tip=[]) %}
            {% for each in thresholds | sort(attribute='value') %}
              {% if zones and span %}
                {% set below = (each.value - [empty_at, full_at] | min) / span | abs %}
              {% else %}
                {% set below = (value < each.value) | int %}
              {% endif %}
              {% set kept = (([0, below, 1] | sort)[1] * length) | round %}
              {% set bar.colors = bar.colors[:kept] + [each.color] * (length - kept) %}
            {% endfor %}
            {% set full = bar.colors[::-1] if span < 0 else bar.colors %}
            {% for on, off in zip(full[whole % length], background) %}
              {% set bar.tip = bar.tip + [(off + (on - off) * (lit - whole)) | round] %}
            {% endfor %}
            {{ (full[:whole] + [bar.tip] + [background] * (length - whole))[:length] }}
          brightness: "{{ level }}"
          transition: 0.5
