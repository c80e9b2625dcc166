blueprint:
  name: "Pixel Chain: wall dimmer"
  description: >-
    Hold a button to dim, and release it to stop. Holding never switches the light off,
    and keeps its colors and effects. Fill in only the buttons that you have.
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
    single_buttons:
      name: Buttons for both ways
      description: >-
        A hold dims, and the next one within ten seconds brightens. A remote that is one
        entity for all its buttons belongs here too.
      default: []
      selector: &buttons
        entity:
          multiple: true
          filter:
            domain: [event, binary_sensor]
    brighter_buttons:
      name: Buttons that brighten
      default: []
      selector: *buttons
    dimmer_buttons:
      name: Buttons that dim
      default: []
      selector: *buttons
    taps:
      name: A tap switches
      description: A button that brightens switches on, one that dims switches off, and one for both ways toggles.
      default: true
      selector:
        boolean:
    seconds:
      name: Time from lowest to full
      default: 5
      selector:
        number:
          min: 1
          max: 30
          unit_of_measurement: s
    lowest:
      name: Lowest brightness
      default: 10
      selector:
        number:
          min: 1
          max: 50
          unit_of_measurement: "%"
    other:
      name: A button with no entity
      description: Such as a Zigbee remote with device triggers. Make an automation for each button.
      icon: mdi:remote
      collapsed: true
      input:
        hold_triggers:
          name: When it is held
          default: []
          selector:
            trigger:
        release_triggers:
          name: When it is released
          default: []
          selector:
            trigger:
        direction:
          name: Holding it
          default: both
          selector:
            select:
              options:
                - { value: both, label: Dims and brightens in turn }
                - { value: brighter, label: Brightens }
                - { value: dimmer, label: Dims }

mode: restart
max_exceeded: silent

variables:
  light: !input light
  taps: !input taps
  seconds: !input seconds
  lowest: !input lowest
  direction: !input direction
  floor: "{{ (lowest * 255 / 100) | round }}"
  # What event entities call their gestures, from one integration to the next.
  holds:
    - long_press_start
    - long_press
    - long_push
    - hold
    - hold_press
    - up_hold
    - down_hold
    - brightness_move_up
    - brightness_move_down
  presses: [press_start, initial_press, btn_down, press]
  releases: [press_end, short_release, btn_up, release]
  clicks: [single_press, single_push, single, short_release, multi_press_1, "on", "off"]
  button: >-
    {{ trigger.entity_id if trigger.id | default('') in ['both_ways', 'brighter_way', 'dimmer_way'] else '' }}
  kind: "{{ trigger.to_state.attributes.get('event_type', '') if button and trigger.to_state else '' }}"
  gesture: >-
    {% if not button %}
      hold
    {% elif not (trigger.from_state and trigger.to_state)
       or 'unavailable' in [trigger.from_state.state, trigger.to_state.state] %}
      none
    {% elif button.startswith('binary_sensor.') %}
      {{ 'press' if [trigger.from_state.state, trigger.to_state.state] == ['off', 'on'] else 'none' }}
    {% elif kind in holds %}
      hold
    {% else %}
      {% set kinds = trigger.to_state.attributes.get('event_types', []) %}
      {# A button that reports only its edges is timed here. #}
      {% if kinds | intersect(releases) and not kinds | intersect(holds) %}
        {{ 'press' if kind in presses else 'none' }}
      {% else %}
        {{ 'tap' if kind in clicks or (kind == 'press' and 'release' not in kinds) else 'none' }}
      {% endif %}
    {% endif %}
  way: >-
    {% if not button %}
      {{ direction }}
    {% elif kind in ['on', 'up_hold', 'brightness_move_up'] %}
      brighter
    {% elif kind in ['off', 'down_hold', 'brightness_move_down'] %}
      dimmer
    {% else %}
      {{ trigger.id.split('_')[0] }}
    {% endif %}

triggers:
  - trigger: state
    id: both_ways
    entity_id: !input single_buttons
    to: ~
  - trigger: state
    id: brighter_way
    entity_id: !input brighter_buttons
    to: ~
  - trigger: state
    id: dimmer_way
    entity_id: !input dimmer_buttons
    to: ~
  - triggers: !input hold_triggers

conditions:
  - "{{ has_value(light) and (gesture in ['press', 'hold'] or (gesture == 'tap' and taps)) }}"

actions:
  - alias: Tell a tap from a hold
    if: "{{ gesture == 'press' }}"
    then:
      - wait_template: &released >-
          {{ not has_value(button) or is_state(button, 'off')
             or (kind != '' and state_attr(button, 'event_type') not in [kind, 'repeat']) }}
        timeout: 0.4
  - if: "{{ gesture == 'tap' or (gesture == 'press' and wait.completed) }}"
    then:
      - if: "{{ taps and has_value(button) }}"
        then:
          - action: "light.{{ {'brighter': 'turn_on', 'dimmer': 'turn_off'}.get(way, 'toggle') }}"
            target:
              entity_id: !input light
      - stop: It was a tap
  - alias: Start from what is shown, also in the middle of a fade
    if: "{{ is_state(light, 'on') }}"
    then:
      - &stop_fade
        action: pixel_chain.stop_fade
        target:
          entity_id: !input light
  - variables:
      level: "{{ state_attr(light, 'brightness') or 0 }}"
      # Only a run that dimmed stays alive for a while, which is all the memory it takes.
      up: >-
        {{ way == 'brighter' if way != 'both'
           else level <= floor or (this.attributes.current > 0 and level < 255) }}
      distance: "{{ 255 - [level, floor] | max if up else level - floor }}"
      fade: "{{ (seconds * distance / (255 - floor)) | round(3) }}"
  - alias: Leave a light that is at the end already
    condition: template
    value_template: "{{ distance > 0 }}"
  - if: "{{ level < floor }}"
    then:
      - action: light.turn_on
        target:
          entity_id: !input light
        data:
          brightness: "{{ floor }}"
          transition: 0
  - action: light.turn_on
    target:
      entity_id: !input light
    data:
      brightness: "{{ 255 if up else floor }}"
      transition: "{{ fade }}"
  - alias: Wait for the release
    if: "{{ button != '' }}"
    then:
      - wait_template: *released
        timeout: "{{ fade }}"
    else:
      - wait_for_trigger: !input release_triggers
        timeout: "{{ fade }}"
  - if: "{{ wait.completed and is_state(light, 'on') }}"
    then:
      - *stop_fade
  - if: "{{ way == 'both' and not up }}"
    then:
      - delay: 10
