// The Pico's flash chip. rp2040js reads flash but cannot write it, and MicroPython
// keeps its files and finds the board's id there.

const SSI = { enable: 0x08, txLevel: 0x20, rxLevel: 0x24, data: 0x60 };
const CHIP_SELECT_CONTROL = 0x0c;
const FORCED_LOW = 2;
const ERASE_SIZES = { 0x20: 0x1000, 0x52: 0x8000, 0xd8: 0x10000 };
const JEDEC_ID = [0xef, 0x40, 0x15]; // W25Q16, 2 MB
// Reads as "not busy" in the first status register and "quad mode on" in the second.
const STATUS = 0x02;

export function attachFlash(mcu, uniqueId) {
  const ssi = mcu.findPeripheral(0x18000000);
  const pads = mcu.findPeripheral(0x40018000);
  let selectControl = 0;
  let command = null; // the bytes since the chip was selected
  let answers = [];

  const address = () => (command[1] << 16) | (command[2] << 8) | command[3];

  function exchange(byte) {
    if (command === null) return STATUS;
    const position = command.push(byte) - 1;
    switch (command[0]) {
      case 0x02:
        if (position >= 4) mcu.flash[address() + position - 4] &= byte;
        return 0;
      case 0x03:
        return position >= 4 ? mcu.flash[address() + position - 4] : 0;
      case 0x4b:
        return uniqueId[position - 5] ?? 0;
      case 0x9f:
        return JEDEC_ID[position - 1] ?? 0;
      default:
        return STATUS;
    }
  }

  function deselect() {
    const size = ERASE_SIZES[command?.[0]];
    if (size) {
      const start = address() & -size;
      mcu.flash.fill(0xff, start, start + size);
    }
    command = null;
  }

  pads.readUint32 = (offset) => (offset === CHIP_SELECT_CONTROL ? selectControl : 0);
  pads.writeUint32 = (offset, value) => {
    if (offset !== CHIP_SELECT_CONTROL) return;
    selectControl = value;
    if (((value >> 8) & 3) === FORCED_LOW) command ??= [];
    else deselect();
  };

  const read = ssi.readUint32.bind(ssi);
  const write = ssi.writeUint32.bind(ssi);
  ssi.readUint32 = (offset) => {
    if (offset === SSI.txLevel) return 0;
    if (offset === SSI.rxLevel) return answers.length;
    if (offset === SSI.data) return answers.shift() ?? STATUS;
    return read(offset);
  };
  ssi.writeUint32 = (offset, value) => {
    if (offset === SSI.enable) answers = [];
    if (offset === SSI.data) answers.push(exchange(value & 0xff));
    else write(offset, value);
  };
}
