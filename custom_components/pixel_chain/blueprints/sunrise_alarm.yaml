blueprint:
  name: "Pixel Chain: sunrise alarm"
  description: >-
    Raises the light from a faint red through orange to warm white, and gets there at
    the wake-up time. Changing the light or switching it off ends that morning's
    sunrise.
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
    wake_time:
      name: Wake-up time
      description: When the sunrise is complete.
      default: "07:00:00"
      selector:
        time:
    days:
      name: Days
      description: The days on which the wake-up time falls.
      default: [mon, tue, wed, thu, fri]
      selector:
        select:
          multiple: true
          mode: list
          options:
            - { value: mon, label: Monday }
            - { value: tue, label: Tuesday }
            - { value: wed, label: Wednesday }
            - { value: thu, label: Thursday }
            - { value: fri, label: Friday }
            - { value: sat, label: Saturday }
            - { value: sun, label: Sunday }
    minutes:
      name: Length
      default: 30
      selector:
        number:
          min: 1
          max: 120
          unit_of_measurement: min
    brightness:
      name: Final brightness
      default: 100
      selector:
        number:
          min: 1
          max: 100
          unit_of_measurement: "%"
    stay_minutes:
      name: Stay on for
      description: >-
        After this the light goes off, unless someone has changed it. 0 leaves it on.
      default: 30
      selector:
        number:
          min: 0
          max: 240
          unit_of_measurement: min
    only_if:
      name: Only if
      description: For example, someone is at home. Checked when the sunrise begins.
      default: []
      selector:
        condition:

# The sunrise is a row of fades, each timed by the clock. Unlike the `sunrise` effect it
# needs no change of the light's speed, and it can be taken up again after a restart.
mode: single
max_exceeded: silent

trigger_variables:
  wake_time: !input wake_time
  days: !input days
  minutes: !input minutes

variables:
  light: !input light
  brightness: !input brightness
  stay_minutes: !input stay_minutes
  fades: 20
  ends: >-
    {% set wake = today_at(wake_time) %}
    {{ (wake if wake > now() else wake + timedelta(days=1)).timestamp() }}
  began_before: "{{ as_timestamp(this.attributes.last_triggered, 0) >= ends - minutes * 60 }}"

triggers:
  - trigger: template
    value_template: &sunrise_is_due >-
      {% set wake = today_at(wake_time) %}
      {% set wake = wake if wake > now() else wake + timedelta(days=1) %}
      {{ 0 < wake.timestamp() - now().timestamp() <= minutes * 60
         and ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'][wake.weekday()] in days }}
  - trigger: homeassistant
    event: start
  - trigger: event
    event_type: automation_reloaded

conditions:
  - condition: template
    value_template: *sunrise_is_due
  - and: !input only_if

actions:
  - alias: After a restart or a reload, go on only from one of the sunrise's own fades
    if: "{{ began_before }}"
    then:
      - wait_template: "{{ has_value(light) }}"
        timeout: "{{ [ends - now().timestamp(), 0] | max }}"
      - if: >-
          {% set shown = state_attr(light, 'rgb_color') %}
          {% set found = namespace(own=false) %}
          {% for step in range(1, fades + 1) %}
            {% set day = step / fades %}
            {% if state_attr(light, 'brightness') == (day * brightness * 255 / 100) | round(0, 'ceil')
                  and (not shown or (shown[1] - 20 - 200 * day) | abs + (shown[2] - 180 * day ** 3) | abs < 4) %}
              {% set found.own = true %}
            {% endif %}
          {% endfor %}
          {{ not (found.own and is_state_attr(light, 'effect', 'off')) }}
        then:
          - stop: Someone has changed the light
  - repeat:
      count: "{{ fades }}"
      sequence:
        - variables:
            day: "{{ repeat.index / fades }}"
            level: "{{ (day * brightness * 255 / 100) | round(0, 'ceil') | int }}"
            seconds: "{{ (ends - (1 - day) * minutes * 60 - now().timestamp()) | round(3) }}"
        - alias: Skip a fade whose time has passed
          condition: template
          value_template: "{{ seconds > 0 }}"
        - alias: Fade, unless the light is brighter already
          if: "{{ has_value(light) and level >= (state_attr(light, 'brightness') or 0) }}"
          then:
            - action: light.turn_on
              target:
                entity_id: !input light
              data:
                rgb_color:
                  - 255
                  - "{{ (20 + 200 * day) | round }}"
                  - "{{ (180 * day ** 3) | round }}"
                brightness: "{{ level }}"
                transition: "{{ seconds }}"
        - variables:
            was_there: "{{ has_value(light) }}"
            left: &look >-
              {{ state_attr(light, 'brightness') }} {{ state_attr(light, 'rgb_color') }}
              {{ state_attr(light, 'effect') }}
        - wait_for_trigger:
            - trigger: state
              entity_id: !input light
              from: "on"
              to: "off"
          timeout: "{{ seconds }}"
        - variables:
            present: *look
        - if: "{{ wait.completed or (was_there and has_value(light) and present != left) }}"
          then:
            - stop: Someone has changed the light
  - condition: template
    value_template: "{{ stay_minutes > 0 }}"
  - variables:
      risen: *look
  - delay:
      minutes: !input stay_minutes
  - variables:
      present: *look
  - alias: Leave a light that someone has changed
    condition: template
    value_template: "{{ present == risen }}"
  - action: light.turn_off
    target:
      entity_id: !input light
    data:
      transition: 5
