- at:
    - entity.light.chain.state_attributes.effect.state.*
    - entity.light.group.state_attributes.effect.state.*
    - entity.light.output.state_attributes.effect.state.*
  texts:
    off:
      en: Off
      zh-Hans: 关闭
    mixed:
      en: Mixed
      zh-Hans: 混合
    tm1912_cycle:
      en: TM1912 cycle
      zh-Hans: TM1912 循环
    tm1913_cycle:
      en: TM1913 cycle
      zh-Hans: TM1913 循环
    beads:
      en: Beads
      zh-Hans: 彩珠
    blend:
      en: Blend
      zh-Hans: 静态渐变
    march:
      en: March
      zh-Hans: 彩珠行进
    blink:
      en: Blink
      zh-Hans: 闪烁
    bouncing_balls:
      en: Bouncing balls
      zh-Hans: 弹跳球
    breathe:
      en: Breathe
      zh-Hans: 呼吸
    candle:
      en: Candle
      zh-Hans: 蜡烛
    carnival:
      en: Carnival
      zh-Hans: 嘉年华
    chase:
      en: Chase
      zh-Hans: 跑马灯
    collision:
      en: Collision
      zh-Hans: 对撞
    color_waves:
      en: Color waves
      zh-Hans: 彩浪
    color_wipe:
      en: Color wipe
      zh-Hans: 逐色覆盖
    comet:
      en: Comet
      zh-Hans: 彗星
    confetti:
      en: Confetti
      zh-Hans: 彩纸
    curtain_in:
      en: Curtain in
      zh-Hans: 开幕
    curtain_out:
      en: Curtain out
      zh-Hans: 闭幕
    deep_sea:
      en: Deep sea
      zh-Hans: 深海
    dissolve_in:
      en: Dissolve in
      zh-Hans: 随机点亮
    dissolve_out:
      en: Dissolve out
      zh-Hans: 随机熄灭
    drip:
      en: Drip
      zh-Hans: 滴水
    embers:
      en: Embers
      zh-Hans: 余烬
    equalizer:
      en: Equalizer
      zh-Hans: 均衡器
    fairy_lights:
      en: Fairy lights
      zh-Hans: 彩灯串
    fireflies:
      en: Fireflies
      zh-Hans: 萤火虫
    fireworks:
      en: Fireworks
      zh-Hans: 烟花
    glitter:
      en: Glitter
      zh-Hans: 闪粉
    gradient:
      en: Gradient
      zh-Hans: 渐变
    heartbeat:
      en: Heartbeat
      zh-Hans: 心跳
    kaleidoscope:
      en: Kaleidoscope
      zh-Hans: 万花筒
    lava_lamp:
      en: Lava lamp
      zh-Hans: 熔岩灯
    meteor_shower:
      en: Meteor shower
      zh-Hans: 流星雨
    mosaic:
      en: Mosaic
      zh-Hans: 马赛克
    pendulums:
      en: Pendulums
      zh-Hans: 钟摆
    plasma:
      en: Plasma
      zh-Hans: 等离子
    radar:
      en: Radar
      zh-Hans: 雷达
    rain:
      en: Rain
      zh-Hans: 雨滴
    ripples:
      en: Ripples
      zh-Hans: 涟漪
    scanner:
      en: Scanner
      zh-Hans: 扫描
    seesaw:
      en: Seesaw
      zh-Hans: 跷跷板
    seven_color_fade:
      en: Seven color fade
      zh-Hans: 七彩渐变
    shimmer:
      en: Shimmer
      zh-Hans: 流光
    siren:
      en: Siren
      zh-Hans: 警灯
    snowfall:
      en: Snowfall
      zh-Hans: 飘雪
    spiral:
      en: Spiral
      zh-Hans: 螺旋
    spooky_eyes:
      en: Spooky eyes
      zh-Hans: 暗夜之眼
    stack:
      en: Stack
      zh-Hans: 堆叠
    starfield:
      en: Starfield
      zh-Hans: 星际穿越
    starry_night:
      en: Starry night
      zh-Hans: 星空
    storm:
      en: Storm
      zh-Hans: 雷暴
    stripes:
      en: Stripes
      zh-Hans: 条纹
    strobe:
      en: Strobe
      zh-Hans: 频闪
    sunrise:
      en: Sunrise
      zh-Hans: 日出
    television:
      en: Television
      zh-Hans: 电视光影
    traffic:
      en: Traffic
      zh-Hans: 车流
    tunnel:
      en: Tunnel
      zh-Hans: 隧道
    twinkle:
      en: Twinkle
      zh-Hans: 星光
    wipe_in:
      en: Wipe in
      zh-Hans: 依次点亮
    wipe_in_reverse:
      en: Wipe in reverse
      zh-Hans: 反向依次点亮
    wipe_out:
      en: Wipe out
      zh-Hans: 依次熄灭
    wipe_out_reverse:
      en: Wipe out reverse
      zh-Hans: 反向依次熄灭

- at:
    - entity.light.chain.state_attributes.effect.state.*
    - entity.light.group.state_attributes.effect.state.*
    - entity.light.output.state_attributes.effect.state.*
    - entity.select.palette.state.*
    - selector.palette.options.*
  texts:
    aurora:
      en: Aurora
      zh-Hans: 极光
    fire:
      en: Fire
      zh-Hans: 火焰
    ocean:
      en: Ocean
      zh-Hans: 海洋
    rainbow:
      en: Rainbow
      zh-Hans: 彩虹
    sunset:
      en: Sunset
      zh-Hans: 日落

- at: [entity.select.palette.state.*, selector.palette.options.*]
  texts:
    default:
      en: Effect's own
      zh-Hans: 效果自带
    painted:
      en: Painted colors
      zh-Hans: 涂色原色
    autumn:
      en: Autumn
      zh-Hans: 秋日
    candy:
      en: Candy
      zh-Hans: 糖果
    christmas:
      en: Christmas
      zh-Hans: 圣诞
    forest:
      en: Forest
      zh-Hans: 森林
    halloween:
      en: Halloween
      zh-Hans: 万圣节
    holiday:
      en: Holiday
      zh-Hans: 节日
    ice:
      en: Ice
      zh-Hans: 冰雪
    lava:
      en: Lava
      zh-Hans: 熔岩
    neon:
      en: Neon
      zh-Hans: 霓虹
    party:
      en: Party
      zh-Hans: 派对
    pastel:
      en: Pastel
      zh-Hans: 粉彩
    warm_white:
      en: Warm white
      zh-Hans: 暖白
    spring:
      en: Spring
      zh-Hans: 春日
    summer:
      en: Summer
      zh-Hans: 夏日
    winter:
      en: Winter
      zh-Hans: 冬日
    harvest:
      en: Harvest
      zh-Hans: 丰收
    cherry_blossom:
      en: Cherry blossom
      zh-Hans: 樱花
    new_year:
      en: New Year
      zh-Hans: 元旦
    lunar_new_year:
      en: Lunar New Year
      zh-Hans: 春节
    lantern_festival:
      en: Lantern Festival
      zh-Hans: 元宵节
    valentine:
      en: Valentine
      zh-Hans: 情人节
    mardi_gras:
      en: Mardi Gras
      zh-Hans: 狂欢节
    holi:
      en: Holi
      zh-Hans: 洒红节
    st_patrick:
      en: St Patrick
      zh-Hans: 圣帕特里克节
    easter:
      en: Easter
      zh-Hans: 复活节
    eid:
      en: Eid
      zh-Hans: 开斋节
    dragon_boat:
      en: Dragon Boat
      zh-Hans: 端午节
    pride:
      en: Pride
      zh-Hans: 骄傲月
    red_white_blue:
      en: Red white blue
      zh-Hans: 红白蓝
    mid_autumn:
      en: Mid-Autumn
      zh-Hans: 中秋节
    diwali:
      en: Diwali
      zh-Hans: 排灯节
    thanksgiving:
      en: Thanksgiving
      zh-Hans: 感恩节
    hanukkah:
      en: Hanukkah
      zh-Hans: 光明节
    birthday:
      en: Birthday
      zh-Hans: 生日

- at: [selector.effect_category.options.*]
  texts:
    calm:
      en: Calm
      zh-Hans: 舒缓
    colorful:
      en: Colorful
      zh-Hans: 缤纷
    moving:
      en: Moving
      zh-Hans: 流动
    sparkling:
      en: Sparkling
      zh-Hans: 闪耀
    nature:
      en: Nature
      zh-Hans: 自然
    on_and_off:
      en: On and off
      zh-Hans: 亮起与熄灭
    alerts:
      en: Alerts
      zh-Hans: 警示
    chip_cycles:
      en: Chip cycles
      zh-Hans: 芯片循环
