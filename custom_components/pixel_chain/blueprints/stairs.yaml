blueprint:
  name: "Pixel Chain: stairs"
  description: >-
    Wipes the light on from the end where motion was seen, and wipes it out in the same
    direction once the stairs are quiet. The light's Speed sets the pace. A light that
    someone else has lit is left alone.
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
            device_class: led_strip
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
        For example, after sunset. Checked only while the stairs are dark or on standby,
        so their own light cannot fool a light sensor.
      default: []
      selector:
        condition:
    night:
      name: At night
      icon: mdi:weather-night
      collapsed: true
      input:
        night_brightness:
          name: Night brightness
          description: With 0 the stairs are as bright at night as by day.
          default: 0
          selector:
            number:
              min: 0
              max: 100
              unit_of_measurement: "%"
        night_from:
          name: Night begins
          default: "22:00:00"
          selector:
            time:
        night_until:
          name: Night ends
          default: "06:00:00"
          selector:
            time:
    standby:
      name: Standby
      icon: mdi:lightbulb-on-10
      collapsed: true
      input:
        standby_brightness:
          name: Standby level
          description: The glow between walkers, from the next one on. With 0 the stairs go dark.
          default: 0
          selector:
            number:
              min: 0
              max: 40
              unit_of_measurement: "%"
        standby_while:
          name: Glow only while
          description: >-
            The stairs glow while one of these is on, or the sun is down. With none, they
            glow day and night.
          default: []
          selector:
            entity:
              multiple: true
              filter:
                domain: [sun, binary_sensor, input_boolean, schedule, switch]

# The light's effect tells from which end it was lit, or that it is on standby. So a run
# holds nothing that new motion or a restart could lose.
mode: restart
max_exceeded: silent

variables:
  light: !input light
  first_sensors: !input first_sensors
  last_sensors: !input last_sensors
  brightness: !input brightness
  night_brightness: !input night_brightness
  night_from: !input night_from
  night_until: !input night_until
  standby_brightness: !input standby_brightness
  standby_while: !input standby_while
  wipes_in: [wipe_in, wipe_in_reverse]
  # A plain "on" brings a wipe back too. It is ours only while a run watches over it,
  # or if a restart or a reload may have ended that run.
  lit_for_a_walker: >-
    {{ state_attr(light, 'effect') in wipes_in and (this.attributes.current > 0
       or as_timestamp(this.last_changed) > as_timestamp(this.attributes.last_triggered, 0)) }}
  # Above the highest standby level, someone has turned it up.
  on_standby: >-
    {{ standby_brightness > 0 and is_state_attr(light, 'effect', 'dissolve_in')
       and state_attr(light, 'brightness') <= ([standby_brightness, 40] | max * 2.55) | round(0, 'ceil') }}
  glows: &glows >-
    {{ standby_brightness > 0 and (not standby_while or expand(standby_while)
       | selectattr('state', 'in', ['on', 'below_horizon']) | list | count > 0) }}

triggers:
  - trigger: state
    id: first
    entity_id: !input first_sensors
    to: "on"
  - trigger: state
    id: last
    entity_id: !input last_sensors
    to: "on"
  - trigger: state
    id: switched_off
    entity_id: !input light
    from: "on"
    to: "off"
  - trigger: state
    id: dusk
    entity_id: !input standby_while
    from: ["off", above_horizon]
    to: ["on", below_horizon]
  - trigger: state
    id: dawn
    entity_id: !input standby_while
    to: ["off", above_horizon]
  - trigger: homeassistant
    event: start
  - trigger: event
    event_type: automation_reloaded
  - trigger: state
    entity_id: !input light
    from: unavailable

conditions:
  - or:
      - "{{ lit_for_a_walker and trigger.id not in ['dusk', 'dawn'] }}"
      - "{{ trigger.id == 'switched_off' and trigger.from_state.attributes.effect in wipes_in }}"
      - "{{ trigger.id == 'dusk' and glows and is_state(light, 'off') }}"
      - "{{ on_standby and trigger.id not in ['first', 'last'] }}"
      - and:
          - condition: trigger
            id: [first, last]
          - or:
              - condition: state
                entity_id: !input light
                attribute: effect
                state: [wipe_out, wipe_out_reverse]
              - and:
                  - "{{ on_standby or is_state(light, 'off') }}"
                  - and: !input only_if

actions:
  - variables:
      cause: "{{ trigger.id | default('first') }}"
  - alias: Someone has switched off, which ends the watch
    condition: template
    value_template: "{{ cause != 'switched_off' }}"
  - if: "{{ lit_for_a_walker or cause in ['first', 'last'] }}"
    then:
      - alias: Wipe in, unless the stairs are lit for an earlier walker
        if: "{{ not lit_for_a_walker }}"
        then:
          - action: light.turn_on
            target:
              entity_id: !input light
            data:
              effect: "{{ 'wipe_in_reverse' if cause == 'last' else 'wipe_in' }}"
              rgb_color: !input color
              brightness_pct: >-
                {% set begins, ends = today_at(night_from), today_at(night_until) %}
                {% set night = begins <= now() < ends if begins <= ends else not ends <= now() < begins %}
                {{ night_brightness if night and night_brightness else brightness }}
              # A wipe in starts dark, so it is blended over a wipe out or the glow.
              transition: "{{ 2 if is_state(light, 'on') else 0 }}"
      - variables:
          from_last: "{{ is_state_attr(light, 'effect', 'wipe_in_reverse') }}"
          # Of the light's numbers, only its Speed goes down to 0.
          speed: >-
            {{ device_entities(device_id(light)) | select('match', 'number[.]')
               | select('is_state_attr', 'min', 0) | map('states') | first | default(100) | float(100) }}
      - alias: Wipe in from both ends, if a second walker meets a first wipe
        if: >-
          {{ lit_for_a_walker and cause == ('first' if from_last else 'last')
             and states[light].last_updated == states[light].last_changed
             and (as_timestamp(now()) - as_timestamp(states[light].last_changed)) * speed / 100 < 1.7 }}
        then:
          - action: pixel_chain.play
            target:
              entity_id: !input light
            data:
              effect: "{{ state_attr(light, 'effect') }}"
              color: !input color
              mirror: true
              reverse: "{{ from_last }}"
              speed: "{{ [2 * speed, 1000] | min }}"
              transition: 0.2
      - alias: Wait until no sensor sees motion
        wait_template: >-
          {{ 'on' not in expand(first_sensors, last_sensors) | map(attribute='state') }}
        timeout:
          minutes: !input stuck_minutes
      - &stay
        delay:
          seconds: !input stay_seconds
      - alias: Keep watch over a light that is away
        if: "{{ not has_value(light) }}"
        then:
          - wait_template: "{{ has_value(light) }}"
          - *stay
      - if: "{{ state_attr(light, 'effect') not in wipes_in }}"
        then:
          - stop: Someone has changed the light
  - choose:
      - alias: Rest at the standby level
        conditions: *glows
        sequence:
          - alias: Leave a glow that is as it should be
            condition: template
            value_template: >-
              {{ not is_state_attr(light, 'effect', 'dissolve_in')
                 or state_attr(light, 'brightness') != (standby_brightness * 255 / 100) | round }}
          - action: light.turn_on
            target:
              entity_id: !input light
            data:
              effect: dissolve_in
              rgb_color: !input color
              brightness_pct: !input standby_brightness
              transition: 2
      - alias: Wipe out behind the walker
        conditions: "{{ state_attr(light, 'effect') in wipes_in }}"
        sequence:
          - action: light.turn_on
            target:
              entity_id: !input light
            data:
              effect: "{{ state_attr(light, 'effect') | replace('wipe_in', 'wipe_out') }}"
              rgb_color: !input color
              transition: 0
    default:
      - alias: End the glow
        action: light.turn_off
        target:
          entity_id: !input light
        data:
          transition: 2
