# What a household says, and what must come of it. The phrasings are model-written.
#
# The home: Stairs (楼梯) in the Hall has 12 groups and the pictures Italy and 国旗.
# Its segment Landing (平台) runs from group 12 back to group 9.
#
# Each section starts from its own state, with speed 100 and the default palette:
# `dark`, or at 50 % `white`, `rainbow` and `italy`. What `then` leaves out must stay
# as it was. `groups` are the chain's, and all by default. `answer` is a part of the
# answer, and `refused` a part of an error's.

white:
  - then: {percent: 60}
    say:
      - stairs brightness +10
      - stairs brightness plus 10 percent
      - change the stairs brightness by + 10%
      - stairs +10%
  - then: {percent: 30}
    say: [stairs brightness -20, stairs brightness minus 20 percent]
  - then: {speed: 130}
    say: [stairs speed +30]
  - then: {groups: [3], lit: false}
    say:
      - turn off group 3 of the stairs
      - turn off stairs group 3
      - Turn off the third step of the stairs, please.
      - switch off LED 3 on the stairs
      - turn the 3rd LED of the stairs off
      - could you turn stairs pixel three off for me?
      - stairs, step 3, off
      - turn off light number 3 on the stairs
      - turn off the third light on the stairs
      - "shut off step #3 of the stairs"
      - turn off the stairs' third step
      - turn off the third stair of the stairs
      - turn off stairs step no. 3
      - turn off stairs LED3
      - set group 3 of the stairs to black
      - set step 3 of the stairs to 0%
      - turn off group 3 of the stairs in the hall
      - on the stairs, turn off step three
      - TURN OFF STEP 3 ON THE STAIRS LIGHTS
      - 关闭楼梯第3组
      - 把楼梯的第三级台阶关掉
      - 请关掉楼梯第３个灯
      - 楼梯3号灯关了吧
      - 可以把楼梯的第三颗灯珠熄灭吗？
  - then: {groups: [1], lit: false}
    say:
      - turn off the first step of the stairs
      - turn off the 1st group on the stairs
      - turn off step one of the stairs
      - 关闭楼梯的第一级台阶
  - then: {groups: [12], lit: false}
    say:
      - turn off the last step of the stairs
      - turn off the twelfth LED of the stairs
      - turn off the first step of the landing
      - turn off step 1 on the landing of the stairs
      - 关掉楼梯最后一级台阶
      - 关闭平台第1组
  - then: {groups: [11], lit: false}
    say:
      - turn off the second to last step of the stairs
      - turn off the 2nd last LED on the stairs
      - turn off the landing's second step
      - 关闭楼梯倒数第二组
  - then: {groups: [1, 2, 3, 4, 5], lit: false}
    say:
      - turn off stairs groups 1 to 5
      - turn off groups 1-5 of the stairs
      - turn off steps 1–5 on the stairs
      - turn off steps one through five on the stairs
      - turn off the first five steps of the stairs
      - turn off the first 5 lights on the stairs
      - turn off the first to fifth steps of the stairs
      - turn off the stairs from step 1 to step 5
      - turn off the steps between 1 and 5 on the stairs
      - turn off stairs LEDs 5 to 1
      - turn off stairs group 1 to 5
      - turn off stairs groups 1..5
      - turn off the stairs lights between 1 and 5
      - turn off the stairs lights one to five
      - turn off the first five stairs
      - turn off the first five on the stairs
      - turn off steps 1 up to 5 of the stairs
      - 关闭楼梯第1到5组
      - 把楼梯第一组到第五组关掉
      - 关闭楼梯前五级台阶
      - 关掉楼梯1-5组
      - 楼梯从第1组到第5组都关掉
  - then: {groups: [1, 3, 5], lit: false}
    say:
      - turn off steps 1, 3 and 5 of the stairs
      - turn off stairs groups 1,3,5
      - turn off steps one three and five on the stairs
      - turn off the first, third and fifth steps of the stairs
      - turn off the first third and fifth step of the stairs
      - turn off step 1, step 3, and step 5 of the stairs
      - 关闭楼梯第1、3、5组
      - 关闭楼梯第一组、第三组和第五组
  - then: {groups: [10, 11, 12], lit: false}
    say:
      - turn off the last three steps of the stairs
      - turn off the stairs from step 10 to the end
      - turn off the last quarter of the stairs
      - turn off landing groups 1 to 3
      - 关闭楼梯最后三组
      - 关闭楼梯后3个灯
  - then: {groups: [7, 8, 9, 10, 11, 12], lit: false}
    say: [turn off the second half of the stairs, 关闭楼梯的后半部分]
  - then: {groups: [1, 3, 5, 7, 9, 11], lit: false}
    say:
      - turn off the odd steps of the stairs
      - turn off every other light on the stairs
      - 关闭楼梯的奇数组
  - then: {groups: [1, 2, 3, 4, 5], color: red}
    say:
      - set stairs groups 1-5 to red
      - make the first five steps of the stairs red
      - paint steps 1 to 5 on the stairs in red
      - set stairs group 1 to 5 to red
      - 把楼梯第1到5组设为红色
      - 楼梯前五组变红
  - then: {groups: [1], color: red}
    say:
      - make the first group of the stairs red
      - I'd like the first step on the stairs to be red
      - change the colour of step 1 of the stairs to red
      - 把楼梯第一级台阶调成红色
  - then: {groups: [3], percent: 10}
    say:
      - set group 3 of the stairs to 10 percent
      - set stairs group 3 to 10%
      - set stairs group 3 to 10
      - dim the third step of the stairs to ten percent
      - set the brightness of step 3 on the stairs to 10
      - stairs step 3, 10 percent
      - stairs LED 3 brightness 10
      - dim stairs step 3 to 10
      - dim step 3 of the stairs by 40%
      - 把楼梯第3组的亮度调到10%
      - 把楼梯第三组调到百分之十
  - then: {groups: [2, 3], color: blue, percent: 20}
    say:
      - set steps 2 and 3 of the stairs to blue at 20%
      - set stairs groups 2 to 3 to 20% blue
      - 把楼梯第2到3组设为蓝色，亮度20%
  - then: {groups: [3], percent: 30}
    say: [dim step 3 of the stairs, make the stairs' 3rd LED darker, 楼梯第3组暗一点]
  - then: {groups: [3], percent: 100}
    say: [set step 3 of the stairs to full brightness, 把楼梯第3组调到最亮]
  - then: {groups: [1, 2, 3, 4], effect: rainbow}
    say: [run the rainbow on steps 1 to 4 of the stairs, 在楼梯第1到4组运行彩虹效果]
  - then: {percent: 30}
    say:
      - dim the stairs
      - turn the stairs down a bit
      - turn down the stairs
      - make the stairs a little darker please
      - can you make the stairs lights dimmer
      - the stairs are too bright
      - lower the brightness of the stairs
      - reduce the stairs brightness by 20%
      - make the stairs 20 percent dimmer
      - dim the stairs to 30%
      - dim the stairs down to thirty percent
      - make the stairs less bright
      - 把楼梯调暗一点
      - 楼梯暗一些
      - 楼梯太亮了
      - 降低楼梯的亮度
      - 把楼梯的亮度调低20%
      - 把楼梯调暗到30%
  - then: {percent: 70}
    say:
      - make the stairs brighter
      - brighten the stairs
      - brighten up the stairs a touch
      - turn the stairs up
      - increase the stairs brightness
      - turn up the stairs by twenty percent
      - stairs brighter
      - 把楼梯调亮
      - 楼梯再亮一点
      - 调高楼梯的亮度
  - then: {percent: 100}
    say: [turn the stairs all the way up, make the stairs bright, 把楼梯调到最亮]
  - then: {groups: [9, 10, 11, 12], percent: 30}
    say: [dim the landing, 平台调暗一点]
  - then: {color: red, percent: 20}
    say:
      - set the stairs to red at 20%
      - make the stairs red at twenty percent brightness
      - set the stairs to 20% red
      - set the stairs to 20 percent and red
      - set the stairs to red with brightness 20
      - stairs red 20%
      - 把楼梯设为红色，亮度20%
      - 把楼梯调成20%的红色
  - then: {color: gold}
    say: [set the stairs to gold, make the stairs golden, 把楼梯设为金色]
  - then: {color: teal}
    say: [set the stairs to teal, turn the stairs lights teal]
  - then: {color: lightblue}
    say: [make the stairs light blue, set the stairs to light blue, 把楼梯调成浅蓝色]
  - then: {color: 2700}
    say:
      - set the stairs to warm white
      - make the stairs soft white
      - set the stairs color temperature to warm white
      - set the stairs to 2700 kelvin
      - make the stairs 2700K
      - 把楼梯调成暖白
  - then: {color: [red, green]}
    say:
      - make the stairs red and green
      - set the stairs to alternating red and green
      - 把楼梯设为红色和绿色
  - then: {color: [red, white, blue]}
    say: ["make the stairs red, white and blue", make the stairs red white and blue]
  - then: {effect: twinkle}
    say:
      - make the stairs twinkle
      - let the stairs twinkle
      - make the stairs lights twinkling
      - I want the twinkle effect on the stairs
      - stairs twinkle mode
      - have the stairs twinkle
      - I want twinkle running on the stairs
      - 把楼梯切换到星光模式
  - then: {effect: fireworks}
    say: [set the stairs to firework, show fire works on the stairs, 楼梯来个烟花]
  - then: {effect: comet, color: blue}
    say:
      - run a blue comet on the stairs
      - set the stairs effect to comet in blue
      - 在楼梯上运行蓝色的彗星效果
  - then: {effect: fire, palette: ocean}
    say:
      - run fire on the stairs with the ocean palette
      - set the stairs palette to ocean and the effect to fire
      - 用海洋配色在楼梯上运行火焰效果
  - then: {effect: rainbow, speed: 50, percent: 20}
    say:
      - run the rainbow on the stairs at half speed and 20% brightness
      - stairs rainbow speed 50 brightness 20
  - then: {groups: [9, 10, 11, 12], effect: fire}
    say: [set the landing to fire, 把平台设为火焰]
  - then: {color: [green, white, red]}
    say:
      - set the stairs to Italy
      - show italy on the stairs
      - put the Italy picture on the stairs
      - set the stairs effect to Italy
      - 在楼梯上显示国旗
      - 把楼梯换成国旗
  - then: {speed: 150, answer: no effect is running}
    say: [make the stairs faster]
  - then: {answer: No effect is running on Stairs}
    say: [what effect is on the stairs, stop the stairs effect]
  - then: {answer: "Group 3 of Stairs is on, at 50%"}
    say: [is step 3 of the stairs on, how bright is the third step of the stairs]
  - then: {answer: 楼梯的第3组已打开}
    say: [楼梯第3组开着吗]
  - then: {answer: 12 groups}
    say: [how many steps are on on the stairs]
  - then: {answer: "Italy, 国旗"}
    say: [which pictures does the stairs have, list the pictures of the stairs]
  - then: {answer: Stairs has}
    say: [do the stairs have a fire effect, can the stairs do fire]
  - then: {refused: France}
    say:
      - show France on the stairs
      - turn on France on the stairs
      - set the stairs picture to France
      - set the stairs effect to France
      - set the stairs palette to France
      - play the France playlist on the stairs
      - set group 3 of the stairs to France
  - then: {refused: 法国}
    say: [在楼梯上显示法国, 把楼梯的效果设为法国]
  - then: {refused: Did you mean Rainbow}
    say:
      - turn on the stairs rainbo effect
      - set the stairs effect to raimbow
      - turn on the rainbw on the stairs
      - turn on the stairs rainbo
      - turn on the stairs with raimbow
  - then: {refused: no picture called Italy}
    say: [show Italy on the landing]
  - then: {refused: groups 1 to 12}
    say:
      - turn off group 13 of the stairs
      - turn off step zero of the stairs
      - turn off stairs groups 10 to 15
      - turn off the twenty-first step of the stairs
      - turn off the last 20 steps of the stairs
      - set stairs group 2.5 to red
      - set stairs group -1 to red
      - turn off group 999999999 of the stairs
  - then: {refused: 第1到12组}
    say: [关闭楼梯第13组, 把楼梯第一百零五组设为红色]
  - then: {refused: 0% to 100%}
    say: [set step 3 of the stairs to 150%, set the stairs to red at 200 percent]
  - then: {refused: 2000 K to 6500 K}
    say: [set step 3 of the stairs to 9000 kelvin]
  - then: {refused: top}
    say: [turn off the top step of the stairs]
  - then: {refused: except}
    say: [turn off the stairs except step 3]
  - then: {refused: don't}
    say: [don't turn off step 3 of the stairs]
  - then: {refused: minutes}
    say: [make the stairs red for 5 minutes, run fire on the stairs for ten minutes]
  - then: {refused: by number}
    say:
      - turn off 3 steps of the stairs
      - turn off a step of the stairs
      - make half of the stairs red
      - make 20% of the stairs red
      - turn the stairs down two steps
      - turn off the stairs from step 3
  - then: {refused: ""}
    say:
      - make step 1 of the stairs red and step 2 blue
      - make the stairs red and step 3 dimmer
      - make step 3 red and dim the stairs
      - turn on step 1 of the stairs and turn off step 2
      - turn off the stairs and make step 3 red
      - light the stairs up to step 5
      - set the stairs and the landing to fire
      - change the stairs from red to green
      - turn off the red steps of the stairs
      - show Italy on step 3 of the stairs
      - make step 3 of the stairs faster
      - set stairs groups 1 to 5
      - turn off half of the stairs
      - turn off the stairs 3
      - set stairs 1 to 5 to red
      - turn off the bottom of the stairs
      - turn off section 3 of the stairs
      - turn off both steps of the stairs
      - turn off the third stairs light
      - turn on the lights down stairs
      - turn off the stairs christmas lights
      - turn on the stairs fast
      - make the stairs ice blue
      - make the stairs flash red
      - make the stairs less red
      - is the stairs gold
      - turn on the stairs at sunset
      - turn the stairs red for christmas
      - set the first 3 to 5 steps of the stairs to red
      - turn off the stairs above step 5
      - 楼梯亮度减一半
      - 把楼梯的一半设为红色
      - turn off stairs groups 1:5
      - set the stairs to 1/2 speed
      - set the stairs to rainbow 2
      - set the stairs to fire and rain
      - turn on the stairs effect
      - toggle step 3 of the stairs
      - 不要关闭楼梯第3组
      - 打开楼梯3个灯
      - 把楼梯第1组设为红色，第2组设为蓝色

dark:
  - then: {effect: rainbow, percent: 50}
    say:
      - turn on the stairs rainbow effect
      - turn on the stairs rainbow
      - turn on the rainbow on the stairs
      - turn the stairs on with the rainbow effect
      - switch on the stairs in rainbow mode
      - play rainbow on the stairs
      - turn on the rainbow stairs
      - 打开楼梯的彩虹效果
      - 楼梯开彩虹灯效
  - then: {effect: fire, percent: 50}
    say: [turn on the fire on the stairs, start a fire on the stairs]
  - then: {color: [green, white, red], percent: 50}
    say: [turn on Italy on the stairs, turn on the stairs Italy picture]
  - then: {color: blue, percent: 50}
    say:
      - turn on the stairs in blue
      - turn on the stairs blue
      - turn the stairs on in blue
      - turn the stairs on blue
      - switch on the stairs to blue
      - light up the stairs in blue
      - turn on the blue lights on the stairs
      - 打开楼梯的蓝色灯光
      - 打开楼梯并调成蓝色
  - then: {groups: [3], color: white, percent: 50}
    say:
      - turn on group 3 of the stairs
      - turn the third step of the stairs on
      - light step 3 of the stairs
      - light up step three on the stairs
      - turn step 3 on on the stairs
      - 打开楼梯第3组
      - 点亮楼梯第三级台阶
  - then: {color: white, percent: 20}
    say: [make the stairs brighter, turn on the stairs at 20%]
  - then: {refused: is off}
    say: [dim the stairs, dim step 3 of the stairs]
  - then: {answer: Group 3 of Stairs is off}
    say: ["is the third step of the stairs on?"]

rainbow:
  - then: {effect: "off", color: white}
    say:
      - turn off the stairs rainbow
      - stop the rainbow on the stairs
      - turn off the rainbow effect on the stairs
      - turn the stairs animation off
      - no more rainbow on the stairs
      - set the stairs effect to none
      - cancel all effects on the stairs
      - 关闭楼梯的彩虹效果
      - 停止楼梯的彩虹
      - 把楼梯的灯效关掉
  - then: {groups: [1, 2], effect: "off", color: white}
    say: [stop the effect on steps 1 and 2 of the stairs]
  - then: {speed: 20}
    say:
      - set the stairs to 20% speed
      - set the stairs speed to twenty
      - slow the stairs down to 20 percent
      - set the speed of the effect on the stairs to 20%
      - slow down the stairs by 80%
      - 把楼梯的速度调到20%
      - 楼梯速度百分之二十
  - then: {speed: 50}
    say:
      - set the stairs to half speed
      - run the stairs at half speed
      - set the stairs to 0.5x speed
      - 把楼梯的速度调到一半
  - then: {speed: 1000}
    say:
      - set the stairs speed to max
      - set the stairs to full speed
      - make the stairs as fast as possible
      - set the stairs speed to 1,000 percent
      - 把楼梯的速度调到最快
  - then: {speed: 0}
    say: [set the stairs speed to zero]
  - then: {speed: 25}
    say: [set the stairs to one quarter speed]
  - then: {speed: 10}
    say: [set the stairs to minimum speed, 把楼梯调到最慢]
  - then: {speed: 200}
    say:
      - set the stairs to double speed
      - set the stairs speed to two hundred percent
      - 把楼梯调成两倍速
  - then: {speed: 150}
    say:
      - increase the stairs speed
      - turn up the speed on the stairs
      - speed up the stairs a little
      - the stairs are too slow
      - make the rainbow on the stairs go faster
      - make the stairs 50% faster
      - make the stairs less slow
      - set the stairs speed to a hundred and fifty
      - 楼梯快一点
      - 提高楼梯的速度
  - then: {speed: 70}
    say: [decrease the speed of the stairs, slow the stairs down, 楼梯太快了]
  - then: {percent: 30}
    say: [dim the stairs, dim the rainbow on the stairs, dim the effect on the stairs]
  - then: {palette: christmas}
    say:
      - use the christmas palette on the stairs
      - set the stairs to christmas colours
      - change the stairs colour scheme to Christmas
      - 把楼梯的配色换成圣诞
  - then: {color: green}
    say: [make the effect on the stairs green, 把楼梯的效果改成绿色]
  - then: {answer: Rainbow is running on Stairs}
    say:
      - what effect is on the stairs
      - What's the stairs effect?
      - which effect is running on the stairs
      - what is playing on the stairs
      - is the rainbow on on the stairs
      - can you tell me what effect the stairs are showing
  - then: {answer: 彩虹}
    say: [楼梯现在是什么效果, 楼梯在运行哪个灯效]
  - then: {answer: 100%}
    say: [what is the speed of the stairs, how fast is the stairs effect, 楼梯的速度是多少]
  - then: {refused: started on Stairs}
    say:
      - make the landing faster
      - set the landing speed to 50%
      - set the landing palette to ice
  - then: {refused: Fire is not running}
    say: [turn off the fire on the stairs]
  - then: {refused: 10% to 1000%}
    say:
      - set the stairs speed to 5000
      - set the stairs to 5% speed
      - set the stairs speed to -50
  - then: {refused: ludicrous}
    say: [set the stairs speed to ludicrous]
  - then: {refused: ""}
    say:
      - make the stairs twice as fast
      - turn the rainbow on the stairs up
      - turn off the stairs and the rainbow

italy:
  - then: {answer: "still picture Italy. No effect is running"}
    say: [stop the stairs effect, what effect is on the stairs]
  - then: {percent: 30}
    say: [dim the stairs]
