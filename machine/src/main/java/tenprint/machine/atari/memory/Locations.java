package tenprint.machine.atari.memory;

/** The addresses that the OS and the chips give a meaning to, under Atari's own names. */
public final class Locations {
  /** The top of the program's data, which the screen may not overwrite. */
  public static final int APPMHI = 14;

  /** The frame count: three bytes, the highest first. */
  public static final int RTCLOK = 18;

  /** The mode of the channel that is being served. */
  public static final int ICAX1Z = 42;

  /** Not zero leaves out the second stage of the vertical blank routine. */
  public static final int CRITIC = 66;

  /** The left margin. */
  public static final int LMARGN = 82;

  /** The right margin. */
  public static final int RMARGN = 83;

  /** The cursor: a byte for its row, then a word for its column. */
  public static final int ROWCRS = 84;

  /** The graphics mode that the OS draws in. */
  public static final int DINDEX = 87;

  /** The address of the screen. */
  public static final int SAVMSC = 88;

  /** The last point plotted, laid out like the cursor. */
  public static final int OLDROW = 90;

  /** The top of RAM, in pages. */
  public static final int RAMTOP = 106;

  /** The word in which machine code leaves its result. */
  public static final int FR0 = 212;

  /** The address of the display list's interrupt routine. */
  public static final int VDSLST = 512;

  /** Five words that count frames down to zero. */
  public static final int CDTMV = 536;

  /** The address of the routine that comes before the OS's in each vertical blank. */
  public static final int VVBLKI = 546;

  /** The address of the routine that comes after it. */
  public static final int VVBLKD = 548;

  /** The addresses of the routines for timers 1 and 2. */
  public static final int CDTMA = 550;

  /** Every second byte is a flag that timer 3, 4 or 5 clears when it runs out. */
  public static final int CDTMF3 = 554;

  /** What ANTIC fetches: the playfield's width, players, missiles and the display list. */
  public static final int SDMCTL = 559;

  /** The address of the display list. */
  public static final int SDLSTL = 560;

  /** Priorities, and GTIA's own three modes. */
  public static final int GPRIOR = 623;

  /** Eight paddles. */
  public static final int PADDL0 = 624;

  /** Four sticks. */
  public static final int STICK0 = 632;

  /** The paddles' triggers. */
  public static final int PTRIG0 = 636;

  /** The sticks' triggers. */
  public static final int STRIG0 = 644;

  /** The text window's cursor. */
  public static final int TXTROW = 656;

  /** The address of the text window. */
  public static final int TXTMSC = 660;

  /** A bit for each column with a tab stop. */
  public static final int TABMAP = 675;

  /** A bit for each row that starts a logical line. */
  public static final int LOGMAP = 690;

  /** 128 makes typed characters inverse. */
  public static final int INVFLG = 694;

  /** 64 locks capitals, and 128 CONTROL. */
  public static final int SHFLOK = 702;

  /** The editor's rows: 24, or 4 in a text window. */
  public static final int BOTSCR = 703;

  /** The four players' colours. */
  public static final int PCOLR0 = 704;

  /** The four playfield colours, then the background. */
  public static final int COLOR0 = 708;

  /** The background's colour. */
  public static final int COLOR4 = 712;

  /** The last free byte below the display list. */
  public static final int MEMTOP = 741;

  /** Not zero hides the cursor. */
  public static final int CRSINH = 752;

  /** The code of the last key, which stays after the key has been taken. */
  public static final int CH1 = 754;

  /** How inverse characters look, and whether all are upside down. */
  public static final int CHACT = 755;

  /** The font's page. */
  public static final int CHBAS = 756;

  /** The colour last plotted. */
  public static final int ATACHR = 763;

  /** The code of the waiting key, or 255. */
  public static final int CH = 764;

  /** The colour of a fill. */
  public static final int FILDAT = 765;

  /** Not zero makes the editor show control codes. */
  public static final int DSPFLG = 766;

  /** The eight channels' control blocks. */
  public static final int IOCB = 832;

  /** The buffer in which the OS and BASIC leave a number's text or a function's string. */
  public static final int LBUFF = 0x580;

  /** Written: the positions of four players and four missiles. Read: sixteen sets of collisions. */
  public static final int HPOSP0 = 0xD000;

  /** The players' widths. */
  public static final int SIZEP0 = 0xD008;

  /** The missiles' widths, two bits each. */
  public static final int SIZEM = 0xD00C;

  /** The shapes of the players, then the missiles, when ANTIC does not fetch them. */
  public static final int GRAFP0 = 0xD00D;

  /** The first stick's trigger. */
  public static final int TRIG0 = 0xD010;

  /** The four players' colours, which 704 shadows. */
  public static final int COLPM0 = 0xD012;

  /** The four playfield colours, which 708 shadows. */
  public static final int COLPF0 = 0xD016;

  /** The background's colour, which 712 shadows. */
  public static final int COLBK = 0xD01A;

  /** The register that GPRIOR shadows. */
  public static final int PRIOR = 0xD01B;

  /** A bit for each missile and player that is drawn one line lower. */
  public static final int VDELAY = 0xD01C;

  /** Whether GTIA takes the missiles and players that ANTIC fetches. */
  public static final int GRACTL = 0xD01D;

  /** Any write forgets the collisions. */
  public static final int HITCLR = 0xD01E;

  /** Read: START, SELECT and OPTION. Written: the console speaker. */
  public static final int CONSOL = 0xD01F;

  /** Written: a pitch and a control byte for each voice. Read: the paddles. */
  public static final int AUDF1 = 0xD200;

  /** The voices' clocks, pairing and filters. */
  public static final int AUDCTL = 0xD208;

  /** The code of the last key. */
  public static final int KBCODE = 0xD209;

  /** A random byte. */
  public static final int RANDOM = 0xD20A;

  /** Bit 2 is clear while a key is down. */
  public static final int SKSTAT = 0xD20F;

  /** The first two sticks. */
  public static final int PORTA = 0xD300;

  /** The register that SDMCTL shadows. */
  public static final int DMACTL = 0xD400;

  /** The register that CHACT shadows. */
  public static final int CHACTL = 0xD401;

  /** The register that SDLSTL shadows. */
  public static final int DLISTL = 0xD402;

  /** Fine scrolling, in colour clocks. */
  public static final int HSCROL = 0xD404;

  /** Fine scrolling, in scan lines. */
  public static final int VSCROL = 0xD405;

  /** The page of the players and missiles. */
  public static final int PMBASE = 0xD407;

  /** The register that CHBAS shadows. */
  public static final int CHBASE = 0xD409;

  /** Any write waits for the next scan line. */
  public static final int WSYNC = 0xD40A;

  /** Half the number of the scan line. */
  public static final int VCOUNT = 0xD40B;

  /** 128 enables the display list's interrupts, and 64 the vertical blank's. */
  public static final int NMIEN = 0xD40E;

  /** The built-in font. */
  public static final int CHARSET = 0xE000;

  private Locations() {}
}
