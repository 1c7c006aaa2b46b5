package tenprint.machine.atari;

import static tenprint.machine.atari.memory.Locations.RANDOM;

import tenprint.machine.Clock;
import tenprint.machine.Peripherals;
import tenprint.machine.atari.cpu.Processor;
import tenprint.machine.atari.cpu.Rom;
import tenprint.machine.atari.cpu.Usr;
import tenprint.machine.atari.input.Controls;
import tenprint.machine.atari.memory.Frames;
import tenprint.machine.atari.memory.Memory;
import tenprint.machine.atari.os.Cio;
import tenprint.machine.atari.os.PlayerMissiles;
import tenprint.machine.atari.os.Screen;
import tenprint.machine.atari.rom.CioEntry;
import tenprint.machine.atari.rom.FloatingPoint;
import tenprint.machine.atari.rom.HandlerEntries;
import tenprint.machine.atari.rom.Interrupts;
import tenprint.machine.atari.rom.Restart;
import tenprint.machine.atari.rom.SectorEntries;
import tenprint.machine.atari.sound.ConsoleSpeaker;
import tenprint.machine.atari.sound.Pokey;
import tenprint.machine.atari.text.CharacterSet;
import tenprint.machine.atari.video.Video;
import tenprint.machine.input.KeyLatch;

/** A machine just switched on, in graphics mode 0. Its parts cost nothing until they are used. */
public final class Atari {
  private final Memory memory = new Memory();
  private final CharacterSet characters = new CharacterSet();
  private final Frames frames;
  private final Pokey pokey;
  private final Usr usr;
  private final Interrupts interrupts;
  private final KeyLatch keyLatch;
  private final Screen screen;
  private final Cio cio;
  private final PlayerMissiles players;

  public Atari(Peripherals peripherals) {
    Clock clock = peripherals.clock();
    frames = new Frames(clock);
    pokey = new Pokey(memory, peripherals.speaker());
    players = new PlayerMissiles(memory);
    CharacterSet.installFont(memory);
    memory.onRead(RANDOM, 1, address -> peripherals.entropy().next() & 0xFF);
    Video video = new Video(memory, frames, peripherals.monitor());
    Rom rom = new Rom();
    usr = new Usr(memory, clock, new Processor(rom, frames, clock, video::stolenCycles));
    interrupts = new Interrupts(peripherals, memory, frames, video, rom, usr);
    keyLatch = new KeyLatch(peripherals.keyboard(), clock);
    Controls controls = new Controls(memory, peripherals.keyboard(), keyLatch, characters);
    screen = new Screen(memory, video, clock, characters);
    ConsoleSpeaker speaker = new ConsoleSpeaker(memory, pokey, frames, clock);
    cio = new Cio(peripherals, memory, screen, speaker, controls, characters);
    CioEntry.install(memory, rom, cio, characters);
    HandlerEntries.install(memory, rom, cio);
    SectorEntries.install(memory, rom, cio.drive());
    FloatingPoint.install(memory, rom, clock);
    Restart.install(rom);
  }

  public Memory memory() {
    return memory;
  }

  public CharacterSet characters() {
    return characters;
  }

  public Frames frames() {
    return frames;
  }

  public KeyLatch keyLatch() {
    return keyLatch;
  }

  public Pokey pokey() {
    return pokey;
  }

  public Usr usr() {
    return usr;
  }

  public Interrupts interrupts() {
    return interrupts;
  }

  public Screen screen() {
    return screen;
  }

  public Cio cio() {
    return cio;
  }

  public PlayerMissiles players() {
    return players;
  }
}
