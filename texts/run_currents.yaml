- at: [options.step.run_currents.*]
  texts:
    title:
      en: "{title}: current limits of the runs"
      zh-Hans: "{title}：各支路的电流上限"
    data.max_current_1:
      en: Current limit of run 1
      zh-Hans: 支路 1 的电流上限
    data.max_current_2:
      en: Current limit of run 2
      zh-Hans: 支路 2 的电流上限
    data.max_current_3:
      en: Current limit of run 3
      zh-Hans: 支路 3 的电流上限
    data.max_current_4:
      en: Current limit of run 4
      zh-Hans: 支路 4 的电流上限
    data.max_current_5:
      en: Current limit of run 5
      zh-Hans: 支路 5 的电流上限
    data.max_current_6:
      en: Current limit of run 6
      zh-Hans: 支路 6 的电流上限
    data.max_current_7:
      en: Current limit of run 7
      zh-Hans: 支路 7 的电流上限
    data.max_current_8:
      en: Current limit of run 8
      zh-Hans: 支路 8 的电流上限
    data.max_current_9:
      en: Current limit of run 9
      zh-Hans: 支路 9 的电流上限
    data.max_current_10:
      en: Current limit of run 10
      zh-Hans: 支路 10 的电流上限
    data.max_current_11:
      en: Current limit of run 11
      zh-Hans: 支路 11 的电流上限
    data.max_current_12:
      en: Current limit of run 12
      zh-Hans: 支路 12 的电流上限
    data.max_current_13:
      en: Current limit of run 13
      zh-Hans: 支路 13 的电流上限
    data.max_current_14:
      en: Current limit of run 14
      zh-Hans: 支路 14 的电流上限
    data.max_current_15:
      en: Current limit of run 15
      zh-Hans: 支路 15 的电流上限
    data.max_current_16:
      en: Current limit of run 16
      zh-Hans: 支路 16 的电流上限

- at:
    - options.step.run_currents.*.max_current_1
    - options.step.run_currents.*.max_current_2
    - options.step.run_currents.*.max_current_3
    - options.step.run_currents.*.max_current_4
    - options.step.run_currents.*.max_current_5
    - options.step.run_currents.*.max_current_6
    - options.step.run_currents.*.max_current_7
    - options.step.run_currents.*.max_current_8
    - options.step.run_currents.*.max_current_9
    - options.step.run_currents.*.max_current_10
    - options.step.run_currents.*.max_current_11
    - options.step.run_currents.*.max_current_12
    - options.step.run_currents.*.max_current_13
    - options.step.run_currents.*.max_current_14
    - options.step.run_currents.*.max_current_15
    - options.step.run_currents.*.max_current_16
  texts:
    data_description:
      en: For a run on its own supply. Only this run is dimmed; 0 is no limit.
      zh-Hans: 适用于单独供电的支路。只调暗这条支路；0 表示不限制。
