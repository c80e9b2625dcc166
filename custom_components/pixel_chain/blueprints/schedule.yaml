blueprint:
  name: "Pixel Chain: schedule"
  description: >-
    Shows a picture, a playlist or an effect from sunset or a set time, and switches the
    light off again.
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
    effect:
      name: Show
      description: "Such as `picture: Flag`, `playlist: Evening` or `rainbow`."
      selector:
        text:
    start:
      name: Switch on
      default: time
      selector:
        select:
          options:
            - { value: time, label: At the start time }
            - { value: sunset, label: At sunset }
    start_time:
      name: Start time
      default: "18:00:00"
      selector:
        time:
    end:
      name: Switch off
      default: time
      selector:
        select:
          options:
            - { value: time, label: At the end time }
            - { value: sunrise, label: At sunrise }
            - { value: never, label: Leave it on }
    end_time:
      name: End time
      default: "23:00:00"
      selector:
        time:
    days:
      name: Days
      description: The days on which it switches on.
      default: [mon, tue, wed, thu, fri, sat, sun]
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

mode: queued

variables:
  start: !input start
  start_time: !input start_time
  end: !input end
  end_time: !input end_time
  days: !input days

triggers:
  - trigger: time
    at: !input start_time
    id: start at time
  - trigger: sun
    event: sunset
    id: start at sunset
  - trigger: time
    at: !input end_time
    id: end at time
  - trigger: sun
    event: sunrise
    id: end at sunrise

conditions:
  - "{{ trigger.id in ['start at ' ~ start, 'end at ' ~ end] }}"
  - alias: It starts, or has started, on one of the days
    condition: template
    value_template: >-
      {% set overnight = trigger.id.startswith('end')
           and now() < today_at(start_time if start == 'time' else '12:00') %}
      {{ ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'][now().weekday() - overnight] in days }}
  - alias: The end has not come first
    not:
      - alias: A late sunset
        condition: template
        value_template: >-
          {{ trigger.id == 'start at sunset' and end == 'time'
             and today_at('12:00') < today_at(end_time) <= now() }}
      - alias: An early sunrise
        and:
          - "{{ trigger.id == 'start at time' and end == 'sunrise' and now().hour < 12 }}"
          - condition: sun
            options:
              after: sunrise

actions:
  # Run actions, in the automation's menu, has no trigger and shows the look.
  - if: "{{ (trigger.id | default('')).startswith('end') }}"
    then:
      - action: light.turn_off
        target:
          entity_id: !input light
    else:
      - action: light.turn_on
        target:
          entity_id: !input light
        data:
          effect: !input effect
