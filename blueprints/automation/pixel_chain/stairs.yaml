blueprint:
  name: "Pixel Chain: stairs"
  description: >-
    Wipes the light on from the end where motion was seen, and wipes it out in the same
    direction once the stairs are quiet. The light's Speed sets the pace. A light that
    shows anything but a wipe is left alone.
  domain: automation
  author: Pixel Chain
  homeassistant:
    min_version: 2026.10.0
  input:
    light:
      name: Light
      description: The light of a chain or a segment.
      selector:
        entity:
          filter:
            integration: pixel_chain
            domain: light
    first_sensors:
      name: Sensors at the first group
      description: Motion sensors, light barriers or pressure mats at this end.
      default: []
      selector: &sensors
        entity:
          multiple: true
          filter:
            domain: binary_sensor
    last_sensors:
      name: Sensors at the last group
      description: The same for the other end.
      default: []
      selector: *sensors
    color:
      name: Color
      default: [255, 190, 120]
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
    stay_seconds:
      name: Stay on for
      description: Counted from when the last sensor clears. Allow for a slow walker.
      default: 30
      selector:
        number:
          min: 1
          max: 3600
          mode: box
          unit_of_measurement: s
    stuck_minutes:
      name: Give up on a sensor after
      description: A sensor that stays on for this long no longer keeps the light on.
      default: 15
      selector:
        number:
          min: 1
          max: 1440
          mode: box
          unit_of_measurement: min
    only_if:
      name: Only if
      description: >-
        For example, after sunset. Checked only while the stairs are dark, so their own
        light cannot fool a light sensor.
      default: []
      selector:
        condition:

# The light's effect tells whether this automation lit it, and from which end. So a run
# holds nothing that new motion or a restart could lose.
mode: restart
max_exceeded: silent

variables:
  light: !input light
  first_sensors: !input first_sensors
  last_sensors: !input last_sensors

triggers:
  - trigger: state
    id: first
    entity_id: !input first_sensors
    to: "on"
  - trigger: state
    id: last
    entity_id: !input last_sensors
    to: "on"
  - trigger: homeassistant
    event: start
  - trigger: event
    event_type: automation_reloaded
  - trigger: state
    entity_id: !input light
    from: unavailable

conditions:
  - or:
      - &lit_by_a_wipe
        condition: state
        entity_id: !input light
        attribute: effect
        state: [wipe_in, wipe_in_reverse]
      - and:
          - condition: trigger
            id: [first, last]
          - or:
              - condition: state
                entity_id: !input light
                attribute: effect
                state: [wipe_out, wipe_out_reverse]
              - and:
                  - condition: state
                    entity_id: !input light
                    state: "off"
                  - and: !input only_if

actions:
  - alias: Wipe in, unless the stairs are lit for an earlier walker
    if:
      - not:
          - *lit_by_a_wipe
    then:
      - action: light.turn_on
        target:
          entity_id: !input light
        data:
          effect: "{{ 'wipe_in_reverse' if trigger.id | default('') == 'last' else 'wipe_in' }}"
          rgb_color: !input color
          brightness_pct: !input brightness
          # A wipe in starts dark, so it is blended over a running wipe out.
          transition: "{{ 2 if is_state(light, 'on') else 0 }}"
  - alias: Wait until no sensor sees motion
    wait_template: >-
      {{ 'on' not in expand(first_sensors, last_sensors) | map(attribute='state') }}
    timeout:
      minutes: !input stuck_minutes
  - delay:
      seconds: !input stay_seconds
  - *lit_by_a_wipe
  - alias: Wipe out behind the walker
    action: light.turn_on
    target:
      entity_id: !input light
    data:
      effect: "{{ state_attr(light, 'effect') | replace('wipe_in', 'wipe_out') }}"
      rgb_color: !input color
      transition: 0
