- at: [exceptions.*.message]
  texts:
    too_many_notifications:
      en: "{field}: {light} already has {max} notifications, all of a higher priority. End one, or raise the priority."
      zh-Hans: "{field}：{light} 已有 {max} 条通知，且优先级都更高。请结束其中一条，或提高优先级。"

- at: [services.notify.fields.*]
  texts:
    id.name:
      en: ID
      zh-Hans: 标识
    id.description:
      en: A name for this notification. Another with the same name replaces it, and a duration of 0 then ends only this one.
      zh-Hans: 这条通知的名称。同名的新通知会替换它；持续时间设为 0 时只结束这一条。
    priority.name:
      en: Priority
      zh-Hans: 优先级
    priority.description:
      en: The highest shows, and among equals the newest. A covered notification comes back if it has time left.
      zh-Hans: 显示优先级最高的通知，优先级相同时显示最新的。被遮住的通知如果还有剩余时间，之后会重新显示。

- at:
    - services.notify.fields.*
    - services.show_text.fields.*
    - services.show_value.fields.*
    - services.show_clock.fields.*
    - services.show_image.fields.*
    - services.show_gauge.fields.*
  texts:
    transparent.name:
      en: Transparent
      zh-Hans: 透明
    transparent.description:
      en: Let the notification's dark parts show what is under it.
      zh-Hans: 通知的暗处透出它下面的内容。
    ranges.name:
      en: Ranges
      zh-Hans: 范围
    ranges.description:
      en: Show the notification on these groups only, counted along the light, such as 1-5, 9, 20-12.
      zh-Hans: 只在这些灯组上显示通知，沿这盏灯计数，如 1-5, 9, 20-12。
