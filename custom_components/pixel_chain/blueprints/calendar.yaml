blueprint:
  name: "Pixel Chain: calendar"
  description: >-
    While a calendar event lasts, shows the picture, playlist or effect that its title
    names, in any letter case. Afterwards the light goes back to what it showed, unless
    someone has switched it off. Events with other titles change nothing.
  domain: automation
  author: Pixel Chain
  homeassistant:
    min_version: 2026.10.0
  input:
    calendar:
      name: Calendar
      description: Of events that overlap, the one that began last is shown.
      selector:
        entity:
          filter:
            domain: calendar
    light:
      name: Light
      description: The light of a chain or a segment.
      selector:
        entity:
          filter:
            integration: pixel_chain
            domain: light
            device_class: led_strip

# Each run compares the light with the calendar, so a missed trigger is made up for.
# The earlier look is kept as a picture, because a created scene is lost in a restart.
mode: queued
max: 50

variables:
  calendar: !input calendar
  light: !input light
  last_run: "{{ as_timestamp(this.attributes.last_triggered, now().timestamp()) }}"
  # A segment lists its chain's pictures too, so each automation marks its own.
  earlier_name: "Before calendar {{ (this.entity_id | md5)[:4] }}"

triggers:
  - trigger: calendar
    entity_id: !input calendar
    event: start
  - trigger: calendar
    entity_id: !input calendar
    event: end
  # For an event that is added or deleted while it lasts.
  - trigger: state
    entity_id: !input calendar
  - trigger: state
    entity_id: !input light
    from: unavailable
  - trigger: homeassistant
    event: start
  - trigger: event
    event_type: automation_reloaded

conditions:
  - "{{ has_value(light) and has_value(calendar) }}"

actions:
  - action: calendar.get_events
    target:
      entity_id: !input calendar
    data:
      start_date_time: "{{ (last_run - 1) | timestamp_local }}"
      end_date_time: "{{ (now().timestamp() + 1) | timestamp_local }}"
    response_variable: agenda
  - variables:
      choices: "{{ state_attr(light, 'effect_list') | reject('eq', 'off') | list }}"
      earlier: >-
        {{ choices | select('match', 'picture: ' ~ earlier_name) | first | default('') }}
      # The events that name something and have begun. The last to begin comes last.
      events: >-
        {% macro plain(text) -%}
          {{ text.casefold() | regex_replace('[\\s_-]+', ' ') | regex_replace(' ?[:：] ?', ':') | trim }}
        {%- endmacro %}
        {% set found = namespace(events=[]) %}
        {% set keys = namespace(all=[]) %}
        {% for choice in choices %}{% set keys.all = keys.all + [plain(choice)] %}{% endfor %}
        {% for event in agenda[calendar].events %}
          {% set title = plain(event.summary | default('')) %}
          {% set named = ['picture:' ~ title, 'playlist:' ~ title, title] | select('in', keys.all) | list %}
          {% set start = (event.start | as_datetime | as_local).timestamp() %}
          {% if named and start <= now().timestamp() %}
            {% set found.events = found.events + [{
              'effect': choices[keys.all.index(named[0])],
              'start': start,
              'end': (event.end | as_datetime | as_local).timestamp(),
            }] %}
          {% endif %}
        {% endfor %}
        {{ found.events | sort(attribute='end', reverse=true) | sort(attribute='start') }}
      lasting: "{{ events | selectattr('end', 'gt', now().timestamp()) | list }}"
      shown: >-
        {% set picture = state_attr(light, 'picture') %}
        {{ 'picture: ' ~ picture if picture else state_attr(light, 'effect') or 'off' }}
  - choose:
      - alias: The first event begins
        conditions: "{{ lasting | count > 0 and not earlier }}"
        sequence:
          - alias: Keep the look. Its name notes what to go back to, or “off”
            action: pixel_chain.save_picture
            target:
              entity_id: !input light
            data:
              name: >-
                {% set note = 'off' if is_state(light, 'off') else shown if ': ' in shown else '' %}
                {{ (earlier_name ~ ' ' ~ note)[:100] | trim }}
          - &show_the_event
            action: light.turn_on
            target:
              entity_id: !input light
            data:
              effect: "{{ lasting[-1].effect }}"
      - alias: Another event has begun, or one that covered it has ended
        conditions: >-
          {{ lasting | count > 0 and shown != lasting[-1].effect and (
               lasting[-1].start > last_run
               or (is_state(light, 'on') and events[-1] != lasting[-1] and events[-1].end > last_run)
          ) }}
        sequence:
          - *show_the_event
      - alias: The last event has ended
        conditions: "{{ lasting | count == 0 and earlier != '' }}"
        sequence:
          - if: "{{ is_state(light, 'on') }}"
            then:
              - variables:
                  title: "{{ earlier.partition(earlier_name ~ ' ')[2] }}"
              # The fade keeps the look from flashing on a light that is to go off.
              - action: light.turn_on
                target:
                  entity_id: !input light
                data: >-
                  {{ {'effect': earlier, 'transition': 1} if title == 'off' else {'effect': earlier} }}
              - if: "{{ title == 'off' }}"
                then:
                  - action: light.turn_off
                    target:
                      entity_id: !input light
              - if: "{{ title in choices }}"
                then:
                  - action: light.turn_on
                    target:
                      entity_id: !input light
                    data: >-
                      {{ {'effect': title} if title.startswith('playlist') else
                         {'effect': title, 'brightness': state_attr(light, 'brightness') or 255} }}
          - action: pixel_chain.delete_picture
            target:
              entity_id: !input light
            data:
              name: "{{ earlier.removeprefix('picture: ') }}"
