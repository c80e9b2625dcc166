// An emulated Pico. Usage: node board.mjs MODULES ROM FLASH
//
// MODULES is the folder in which npm installed rp2040js; ROM and FLASH are plain
// memory images. Standard input is a socket: the USB serial port.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Socket } from "node:net";
import { join } from "node:path";
import { setImmediate, setTimeout } from "node:timers/promises";

import { attachFlash } from "./flash.mjs";
import { clockStateMachines, watchPins } from "./pins.mjs";

const [modules, romPath, flashPath] = process.argv.slice(2);
const { RP2040, USBCDC } = createRequire(join(modules, "index.js"))("rp2040js");

const FLASH_START = 0x10000000;
const WATCHDOG = 0x40058000;
const SLICE_NS = 1e6;
const UNIQUE_ID = Buffer.from("emulated");
const rom = new Uint32Array(new Uint8Array(readFileSync(romPath)).buffer);

// rp2040js remarks on registers of the second core, which MicroPython only resets.
console.warn = () => {};

const line = new Socket({ fd: 0 });
line.on("error", () => process.exit());
line.on("end", () => process.exit());

// Runs the board until it resets, and returns what its flash then holds.
async function run(flash) {
  const mcu = new RP2040();
  const { clock, core } = mcu;
  const ignore = () => {};
  mcu.logger = { debug: ignore, info: ignore, warn: ignore, error: ignore };
  mcu.loadBootrom(rom);
  mcu.flash.set(flash);
  attachFlash(mcu, UNIQUE_ID);
  clockStateMachines(mcu);
  watchPins(mcu, (pin, frame) => console.log(`GP${pin}: ${frame}`));

  let reset = false;
  mcu.findPeripheral(WATCHDOG).onWatchdogTrigger = () => (reset = true);

  let connected = false;
  const usb = new USBCDC(mcu.usbCtrl);
  usb.onDeviceConnected = () => (connected = true);
  usb.onSerialData = (data) => line.write(Buffer.from(data));

  core.PC = FLASH_START;
  while (!reset) {
    const began = performance.now();
    const room = usb.txFIFO.size - usb.txFIFO.itemCount;
    const count = connected ? Math.min(room, line.readableLength) : 0;
    for (const byte of line.read(count) ?? []) usb.sendSerialByte(byte);

    const end = clock.nanos + SLICE_NS;
    const cycleNs = 1e9 / mcu.clkSys;
    while (clock.nanos < end && !reset) {
      if (core.waiting) {
        const next = clock.nextAlarm ? clock.nanosToNextAlarm : SLICE_NS;
        clock.tick(Math.min(next, SLICE_NS));
      } else {
        clock.tick(core.executeInstruction() * cycleNs);
      }
    }
    // An idle board must neither outrun the wall clock nor keep a core busy.
    await (performance.now() - began < SLICE_NS / 1e6 ? setTimeout(1) : setImmediate());
  }
  return mcu.flash;
}

for (let flash = readFileSync(flashPath); ; ) flash = await run(flash);
